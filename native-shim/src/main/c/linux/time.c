#include "core/os.h"

#include <linux/futex.h>
#include <sched.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

int64_t pl_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * PL_SECOND + now.tv_nsec;
}

void pl_sleep_on(_Atomic uint32_t *word, uint32_t expected, int64_t nanoseconds) {
  struct timespec timeout = {nanoseconds / PL_SECOND, nanoseconds % PL_SECOND};
  syscall(SYS_futex, word, FUTEX_WAIT, expected, &timeout, NULL, 0);
}

void pl_wake(_Atomic uint32_t *word) {
  syscall(SYS_futex, word, FUTEX_WAKE, 1, NULL, NULL, 0);
}

int pl_thread_priority(void) {
  struct sched_param param;
  return sched_getparam(0, &param) == 0 ? param.sched_priority : 0;
}

bool pl_set_thread_priority(int priority) {
  struct sched_param param = {.sched_priority = priority};
  int policy = priority > 0 ? SCHED_FIFO : SCHED_OTHER;
  return sched_setscheduler(0, policy | SCHED_RESET_ON_FORK, &param) == 0;
}
