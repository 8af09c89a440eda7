// What the shim needs from the operating system. linux/ has the one implementation.
#pragma once

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PL_MILLISECOND INT64_C(1000000)
#define PL_SECOND (1000 * PL_MILLISECOND)

enum { PL_PATH_SIZE = 4096 };

// ---- Time and threads: all safe on the audio thread ----

// Nanoseconds on a steady clock.
int64_t pl_now(void);

// Sleeps while `word`, which may be in shared memory, holds `expected`. It may return early.
void pl_sleep_on(_Atomic uint32_t *word, uint32_t expected, int64_t nanoseconds);
void pl_wake(_Atomic uint32_t *word);

// The calling thread's real-time priority; 0 is none.
int pl_thread_priority(void);
bool pl_set_thread_priority(int priority);

// ---- Memory ----

// Anonymous memory that a child can map, and that nobody can shrink under a reader.
typedef struct {
  void *base;
  size_t size;
  int handle;
} pl_shared;

bool pl_shared_create(pl_shared *shared, const char *name, size_t size);
bool pl_shared_map(pl_shared *shared, int handle, size_t size);
void pl_shared_release(pl_shared *shared);

// Brings pages in, and locks them where that is allowed, so that audio meets no page fault.
void pl_make_resident(void *base, size_t size);

// ---- Children ----

typedef enum { PL_ENGINE, PL_EDITOR } pl_role;

// The handles that a child starts with.
enum { PL_CHILD_MEMORY = 3, PL_CHILD_SOCKET = 4 };

typedef struct {
  int pid;    // 0 if there is no child
  int socket; // messages both ways; either side sees it close when the other dies
  int output; // what the child prints
} pl_child;

// Starts the engine's or the editor's JVM. A failure is logged.
bool pl_child_start(pl_child *child, pl_role role, int memory, uint32_t generation);

// Copies what the child has printed to the log.
void pl_child_relay(pl_child *child, const char *name);

// Kills and reaps it. Returns its exit status if it had ended by itself, or minus the signal.
int pl_child_end(pl_child *child, const char *name);

// One message. False if it cannot be sent.
bool pl_socket_send(int socket, const void *bytes, size_t size, bool wait);

// The size of the next message, 0 if none comes in time, or -1 if the other end is gone.
int pl_socket_receive(int socket, void *bytes, size_t size, int milliseconds);

void pl_socket_await_hang_up(int socket);

// ---- The supervisor's thread ----

typedef struct pl_thread pl_thread;

// It runs at normal priority with all signals blocked, whatever its creator has.
pl_thread *pl_thread_start(void (*run)(pl_thread *thread, void *context), void *context);

// Sleeps until either child has something to say, pl_thread_poke() is called, or time is up.
void pl_thread_idle(pl_thread *thread, const pl_child *a, const pl_child *b, int milliseconds);
void pl_thread_poke(pl_thread *thread);
void pl_thread_join(pl_thread *thread);

// ---- The log ----

// Appends a line to a file of bounded size, shared by all instances. Never on the audio thread.
void pl_log(const char *format, ...) __attribute__((format(printf, 1, 2)));

// The path of `name` in the log's folder, which is made if need be.
bool pl_log_path(char path[PL_PATH_SIZE], const char *name);
