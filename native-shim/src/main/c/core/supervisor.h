// The one thread that an instance has of its own. It starts, watches and ends the two children, so
// that neither the host's main thread nor its audio thread ever waits for a process.
#pragma once

#include "core/instance.h"

// Starts it unless it runs already. [main]
bool pl_supervise(pl_plugin *plugin);
