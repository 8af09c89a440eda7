#include "linux/handles.h"
#include "linux/rtkit.h"

#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static _Atomic uint32_t forks;
static pthread_rwlock_t fork_lock = PTHREAD_RWLOCK_INITIALIZER;

int64_t pl_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * PL_SECOND + now.tv_nsec;
}

int pl_process_id(void) {
  return getpid();
}

bool pl_program_starts_with(const char *text) {
  return strncmp(program_invocation_short_name, text, strlen(text)) == 0;
}

uintptr_t pl_thread_id(void) {
  return (uintptr_t)pthread_self();
}

uint32_t pl_forks(void) {
  return forks;
}

int pl_thread_priority(void) {
  struct sched_param param;
  return sched_getparam(0, &param) == 0 ? param.sched_priority : 0;
}

bool pl_follow_priority(int priority) {
  struct sched_param param = {.sched_priority = priority > 1 ? priority - 1 : priority};
  int policy = priority > 0 ? SCHED_FIFO : SCHED_OTHER;
  pl_rtkit_forget();
  return sched_setscheduler(0, policy | SCHED_RESET_ON_FORK, &param) == 0 ||
         (priority > 0 && pl_rtkit_want(param.sched_priority));
}

void pl_hold_forks(void) {
  pthread_rwlock_rdlock(&fork_lock);
}

void pl_allow_forks(void) {
  pthread_rwlock_unlock(&fork_lock);
}

static void before_fork(void) {
  pthread_rwlock_wrlock(&fork_lock);
}

// The lock knows its holder by a thread id, which the fork has changed.
static void in_fork(void) {
  pthread_rwlock_init(&fork_lock, NULL);
  forks++;
}

// glibc drops the handlers when the library is unloaded.
__attribute__((constructor)) static void watch_forks(void) {
  pthread_atfork(before_fork, pl_allow_forks, in_fork);
}
