// What the tests of the core share. A test is a program that ends with status 0.
#pragma once

#include "core/instance.h"
#include "link/child_end.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define CHECK(condition)                                                                           \
  do {                                                                                             \
    if (!(condition)) {                                                                            \
      fprintf(stderr, "%s:%d: %s: not so: %s\n", __FILE__, __LINE__, __func__, #condition);        \
      _exit(1);                                                                                    \
    }                                                                                              \
  } while (0)

// Evaluates the condition until it holds, for up to a minute.
#define AWAIT(condition)                                                                           \
  for (int64_t end_ = pl_now() + 60 * PL_SECOND; !(condition); usleep(500))                        \
  CHECK(pl_now() < end_ && #condition)

uint64_t next_random(uint64_t *seed);
int index_of(const char *id);

// ---- What each system's folder supplies ----

const char *this_program(void);
void set_variable(const char *name, const char *value);
bool can_shrink(pl_shared *shared);
bool is_resident(const void *address);
uint64_t a_window(void); // for an editor to be opened in
void kill_process(int id);
bool is_running(int id);

// This process's own. Children include zombies.
int count_handles(void);
int count_threads(void);
int count_children(void);

// ---- Stand-ins for the Java processes ----
//
// The engine multiplies by `rest.gain` as a plain factor, from the sample where it is set, and
// delays as the real one does. A quarter of that is zone 1. The editor grabs zone1.gain, sets it to
// 3 and keeps hold of it.

typedef enum { SOUND_CHILDREN, CORRUPT_CHILDREN } children;

// Call first in main(). If the plugin has started this program, it never returns.
void be_child_if_started_as_one(int count, char **arguments);

// Has plugins start this program in place of Java. Corrupt children write garbage everywhere.
void use_children(children kind);

// Serves steps until `stop` is set.
void run_engine(pl_step *step, _Atomic bool *stop);
