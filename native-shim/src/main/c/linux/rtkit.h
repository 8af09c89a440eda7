// Real-time priority from RTKit, for the one thread of the engine. On a desktop with PipeWire that
// is how the host's own audio thread got it.
#pragma once

#include <stdbool.h>

// Has another thread ask for the calling one, and returns at once. A refusal is printed.
bool pl_rtkit_want(int priority);

// Withdraws the request, if it was the calling thread's.
void pl_rtkit_forget(void);
