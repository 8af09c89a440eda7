#pragma once

#include "core/instance.h"

// In a fork of the host, an instance still shares its memory with the original's children, and has
// no thread. This gives it its own, and otherwise only compares two numbers. Call it before
// anything that writes shared memory. [any]
void pl_notice_fork(pl_plugin *plugin);
