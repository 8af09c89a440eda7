// All that the shim needs from an operating system. linux/ and windows/ each supply it, and
// os_test.c holds both to it. Handles are opaque, and all text is UTF-8.
//
// What is marked [audio] may be called on the audio thread too.
#pragma once

// The system's folder is on the include path. Its platform.h says how a symbol is exported, where
// a Java runtime has its launcher, what the plugin formats call its windows and entry points, how
// large the editor may be, and whether the pane of os_window.h paints the editor's picture.
#include "platform.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PL_MILLISECOND INT64_C(1000000)
#define PL_SECOND (1000 * PL_MILLISECOND)

enum { PL_PATH_SIZE = 4096 };

// ---- This process ----

// Nanoseconds on a steady clock. [audio]
int64_t pl_now(void);

int pl_process_id(void);

// Whether the name of the program's file starts with this text.
bool pl_program_starts_with(const char *text);

// Tells the calling thread from every other that is running. Never 0. [audio]
uintptr_t pl_thread_id(void);

// How many forks lie between this process and the one that loaded the library. After a fork, the
// threads and children from before are the other process's, and memory is still shared with it.
// [audio]
uint32_t pl_forks(void);

// The calling thread's real-time priority, on the system's own scale; 0 is none. [audio]
int pl_thread_priority(void);

// Puts the calling thread just under one of that priority. False if that is known to be refused.
bool pl_follow_priority(int priority);

// ---- Files ----

// The library's own file, as an absolute path whose parts are joined by "/".
const char *pl_library_path(void);

bool pl_file_exists(const char *path);

// Reads a regular file's first `size` bytes at most. Returns how many, or -1.
int64_t pl_file_read(const char *path, void *bytes, size_t size);

// Visits the name of each regular file in a folder, in any order.
void pl_folder_list(const char *folder, void (*visit)(void *context, const char *name),
                    void *context);

// The path of `name` in the user's folder for Panlens's presets and the like. It makes nothing.
bool pl_data_path(char path[PL_PATH_SIZE], const char *name);

// The value of a variable of the environment. False if it is not set, or does not fit.
bool pl_variable(const char *name, char *value, size_t size);

// The path of `name` in the user's folder for Panlens's logs, which is made if need be.
bool pl_log_path(char path[PL_PATH_SIZE], const char *name);

// Appends in one piece, whoever else does. A file that has grown past `limit` becomes `older`.
void pl_file_append(const char *path, const char *text, size_t limit, const char *older);

// ---- Memory: it starts as zeros, and costs nothing until it is touched ----

void *pl_pages_create(size_t size);
void pl_pages_free(void *base, size_t size);

// Brings pages in, and locks them where that is allowed, so that audio meets no page fault.
void pl_make_resident(void *base, size_t size);

// Memory that only this process and the children it is given to can reach, and that nobody can
// shrink under a reader.
typedef struct pl_shared pl_shared;

pl_shared *pl_shared_create(const char *name, size_t size);
void *pl_shared_base(const pl_shared *shared); // [audio]
void pl_shared_free(pl_shared *shared);        // accepts null

// Puts zeros at the same address, which the process that this one was forked from does not share.
void pl_shared_renew(pl_shared *shared);

// A shared memory has this many wait slots, and one thread may sleep in each.
enum { PL_WAIT_SLOTS = 2 };

// Sleeps while `word`, which is in that memory, holds `expected`. It may return early. Whoever
// changes the word calls pl_wake(), from any of the processes. [audio]
void pl_sleep_on(pl_shared *shared, int slot, _Atomic uint32_t *word, uint32_t expected,
                 int64_t nanoseconds);
void pl_wake(pl_shared *shared, int slot, _Atomic uint32_t *word);

// ---- Channels: whole messages, in order, both ways. Any thread may send; one receives. ----

typedef struct pl_channel pl_channel;

// False if it cannot be sent. Without `wait` that includes a channel that is full.
bool pl_channel_send(pl_channel *channel, const void *bytes, size_t size, bool wait);

// The size of the next message, cut to `size`; 0 if none comes in time; -1 if the other is gone.
int pl_channel_receive(pl_channel *channel, void *bytes, size_t size, int milliseconds);

// Returns once the other process is gone. It takes no message.
void pl_channel_await_hang_up(pl_channel *channel);

// ---- Children ----

typedef enum { PL_ENGINE, PL_EDITOR } pl_role;
typedef struct pl_child pl_child;

typedef struct {
  pl_role role;                 // the editor yields to other work, and the engine does not
  const char *const *arguments; // the program's path first, and null last
  const char *const *unset;     // variables of ours that it must not see, and null last
  pl_shared *memory;
  const char *folder; // where it starts; null for one of the system's, as the host's may be gone
} pl_launch;

// The child has no console and no handle but its own.
// Null if it cannot be started, and then `cause` says why.
pl_child *pl_child_start(const pl_launch *launch, char *cause, size_t cause_size);

int pl_child_id(const pl_child *child);
pl_channel *pl_child_channel(pl_child *child);

// Takes what it has printed, without waiting. A child never waits for this.
size_t pl_child_output(pl_child *child, char *text, size_t size);

typedef struct {
  int status;    // negative unless it left by itself
  bool killed;   // by anyone's order, rather than by a fault of its own
  char text[32]; // for the log
} pl_exit;

// Kills it unless it has ended, and waits a few seconds at most. Its output can still be taken.
pl_exit pl_child_stop(pl_child *child);
void pl_child_free(pl_child *child);

// In a child: what it was started with. The memory is null if it is smaller than `size`.
pl_shared *pl_parent_memory(size_t size);
pl_channel *pl_parent_channel(void);

// ---- Threads ----

// No fork happens while one is held.
typedef struct pl_mutex pl_mutex;

pl_mutex *pl_mutex_create(void);
void pl_lock(pl_mutex *mutex);
void pl_unlock(pl_mutex *mutex);
void pl_mutex_free(pl_mutex *mutex); // accepts null

typedef struct pl_thread pl_thread;

// It runs at normal priority and takes none of the host's signals, whatever its creator does.
pl_thread *pl_thread_start(void (*run)(pl_thread *thread, void *context), void *context);

// Sleeps until either child, which may be null, has sent something or is gone, pl_thread_wake()
// is called, or time is up. It may return early.
void pl_thread_idle(pl_thread *thread, pl_child *a, pl_child *b, int milliseconds);
void pl_thread_wake(pl_thread *thread);

// Wakes it, waits for its end and frees it. One from before a fork is only freed.
void pl_thread_join(pl_thread *thread);
