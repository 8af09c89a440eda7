#include "linux/handles.h"

#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/eventfd.h>
#include <unistd.h>

struct pl_mutex {
  pthread_mutex_t mutex;
};

pl_mutex *pl_mutex_create(void) {
  pl_mutex *mutex = malloc(sizeof *mutex);
  if (mutex)
    pthread_mutex_init(&mutex->mutex, NULL);
  return mutex;
}

void pl_lock(pl_mutex *mutex) {
  pl_hold_forks();
  pthread_mutex_lock(&mutex->mutex);
}

void pl_unlock(pl_mutex *mutex) {
  pthread_mutex_unlock(&mutex->mutex);
  pl_allow_forks();
}

void pl_mutex_free(pl_mutex *mutex) {
  if (mutex)
    pthread_mutex_destroy(&mutex->mutex);
  free(mutex);
}

struct pl_thread {
  pthread_t id;
  uint32_t forks;
  int wake_event;
  void (*run)(pl_thread *thread, void *context);
  void *context;
};

static void *enter(void *argument) {
  pl_thread *thread = argument;
  pthread_setname_np(pthread_self(), "panlens-shim");
  pl_follow_priority(0);
  thread->run(thread, thread->context);
  return NULL;
}

pl_thread *pl_thread_start(void (*run)(pl_thread *thread, void *context), void *context) {
  pl_thread *thread = malloc(sizeof *thread);
  if (!thread)
    return NULL;
  *thread = (pl_thread){.forks = pl_forks(), .run = run, .context = context};
  thread->wake_event = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);

  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  bool started = thread->wake_event >= 0 && pthread_create(&thread->id, NULL, enter, thread) == 0;
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  if (started)
    return thread;
  if (thread->wake_event >= 0)
    close(thread->wake_event);
  free(thread);
  return NULL;
}

void pl_thread_idle(pl_thread *thread, pl_child *a, pl_child *b, int milliseconds) {
  struct pollfd watched[] = {
      {.fd = thread->wake_event, .events = POLLIN},
      {.fd = a ? a->channel.socket : -1, .events = POLLIN},
      {.fd = b ? b->channel.socket : -1, .events = POLLIN},
  };
  poll(watched, 3, milliseconds);
  if (watched[0].revents)
    eventfd_read(thread->wake_event, &(eventfd_t){0});
}

void pl_thread_wake(pl_thread *thread) {
  eventfd_write(thread->wake_event, 1);
}

void pl_thread_join(pl_thread *thread) {
  if (thread->forks == pl_forks()) {
    pl_thread_wake(thread);
    pthread_join(thread->id, NULL);
  }
  close(thread->wake_event);
  free(thread);
}
