#include "windows/handles.h"

#include <process.h>
#include <stdlib.h>

struct pl_mutex {
  SRWLOCK lock;
};

pl_mutex *pl_mutex_create(void) {
  pl_mutex *mutex = malloc(sizeof *mutex);
  if (mutex)
    InitializeSRWLock(&mutex->lock);
  return mutex;
}

void pl_lock(pl_mutex *mutex) {
  AcquireSRWLockExclusive(&mutex->lock);
}

void pl_unlock(pl_mutex *mutex) {
  ReleaseSRWLockExclusive(&mutex->lock);
}

void pl_mutex_free(pl_mutex *mutex) {
  free(mutex);
}

// The default is whatever the host's program asks for.
enum { STACK_SIZE = 1 << 20 };

struct pl_thread {
  HANDLE handle, wake_event;
  void (*run)(pl_thread *thread, void *context);
  void *context;
};

static unsigned __stdcall enter(void *argument) {
  pl_thread *thread = argument;
  SetThreadErrorMode(SEM_FAILCRITICALERRORS, NULL); // no dialog for a drive without a disk
  thread->run(thread, thread->context);
  return 0;
}

pl_thread *pl_thread_start(void (*run)(pl_thread *thread, void *context), void *context) {
  pl_thread *thread = malloc(sizeof *thread);
  if (!thread)
    return NULL;
  *thread = (pl_thread){NULL, CreateEventW(NULL, FALSE, FALSE, NULL), run, context};
  if (thread->wake_event)
    thread->handle = (HANDLE)_beginthreadex(NULL, STACK_SIZE, enter, thread,
                                            STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
  if (thread->handle)
    return thread;
  pl_close(thread->wake_event);
  free(thread);
  return NULL;
}

void pl_thread_idle(pl_thread *thread, pl_child *a, pl_child *b, int milliseconds) {
  HANDLE awaited[5] = {thread->wake_event};
  DWORD count = 1;
  pl_child *children[] = {a, b};
  for (int i = 0; i < 2; i++) {
    if (!children[i])
      continue;
    const pl_channel *channel = &children[i]->channel;
    awaited[count++] = channel->shared->wait_events[channel->side];
    awaited[count++] = channel->other_process;
  }
  WaitForMultipleObjects(count, awaited, FALSE, (DWORD)milliseconds);
}

void pl_thread_wake(pl_thread *thread) {
  SetEvent(thread->wake_event);
}

void pl_thread_join(pl_thread *thread) {
  pl_thread_wake(thread);
  WaitForSingleObject(thread->handle, INFINITE);
  CloseHandle(thread->handle);
  CloseHandle(thread->wake_event);
  free(thread);
}
