// What lies behind the handles of core/os.h.
#pragma once

#include "core/os.h"

// The descriptors that a child starts with.
enum { CHILD_MEMORY = 3, CHILD_SOCKET = 4 };

struct pl_shared {
  void *base;
  size_t size;
  const char *name;
  int file;
};

struct pl_channel {
  int socket; // either side sees it close when the other dies
};

struct pl_child {
  int pid;
  pl_channel channel;
  int output;
  pl_child *next; // of all this process's children
};

// Between these two, another thread's fork waits. They nest.
void pl_hold_forks(void);
void pl_allow_forks(void);
