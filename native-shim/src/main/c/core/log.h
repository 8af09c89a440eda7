// plugin.log, which all instances share, and the one before it as plugin.log.old.
#pragma once

// Appends a line. Never on the audio thread.
void pl_log(const char *format, ...) __attribute__((format(gnu_printf, 1, 2)));
