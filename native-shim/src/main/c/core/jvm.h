// The engine's or the editor's JVM as a child, whose output and failures go to the log.
// [supervisor]
#pragma once

#include "core/os.h"

// Null if it cannot be started.
pl_child *pl_jvm_start(pl_role role, pl_shared *memory, uint32_t generation);

// Copies what it has printed to the log.
void pl_jvm_relay(pl_child *child, pl_role role);

// Kills it unless it has ended, frees it, and leaves null in its place.
pl_exit pl_jvm_end(pl_child **child, pl_role role);
