// What lies behind the handles of core/os.h. No kernel object here has a name, so only a process
// that is handed one can reach it.
#pragma once

#include "core/os.h"

#include <windows.h>

// What a child inherits besides its standard streams. A variable lists their values in this order.
enum {
  GIVEN_MEMORY, // a section, followed by an event for each wait slot
  GIVEN_CHANNEL = GIVEN_MEMORY + 1 + PL_WAIT_SLOTS,
  GIVEN_HOST = GIVEN_CHANNEL + 1 + PL_WAIT_SLOTS,
  GIVEN_COUNT,
};

#define GIVEN_VARIABLE "PANLENS_HANDLES"

struct pl_shared {
  void *base;
  size_t size;
  HANDLE section;
  HANDLE wait_events[PL_WAIT_SLOTS]; // events
  HANDLE timers[PL_WAIT_SLOTS];      // this process's own
};

// A ring for each direction in a shared memory, whose wait slots signal a new message.
struct pl_channel {
  pl_shared *shared;
  int side; // which ring this process reads
  HANDLE other_process;
  SRWLOCK sending;
  uint32_t sent, received; // bytes; the shared counts are only copies
};

struct pl_child {
  HANDLE process, job, output;
  DWORD id;
  pl_channel channel;
};

// In a child, one of the handles above; otherwise null.
HANDLE pl_given(int which);

// Maps the section and takes the events that start at pl_given(first).
pl_shared *pl_given_memory(int first, size_t size);

// The host's end. Its `other_process` is for the caller to fill in.
bool pl_channel_create(pl_channel *channel);

// The library, as a module.
HMODULE pl_module(void);

static inline void pl_close(HANDLE handle) {
  if (handle && handle != INVALID_HANDLE_VALUE)
    CloseHandle(handle);
}
