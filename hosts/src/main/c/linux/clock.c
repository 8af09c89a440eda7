#include "system.h"

#include <sched.h>
#include <time.h>

int64_t now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * INT64_C(1000000000) + time.tv_nsec;
}

void sleep_until(int64_t time) {
  struct timespec due = {time / 1000000000, time % 1000000000};
  while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL) != 0)
    continue;
}

bool ask_for_priority(int priority) {
  return sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){priority}) == 0;
}

void pin_to_core(int core) {
  cpu_set_t only = {0};
  CPU_SET(core, &only);
  sched_setaffinity(0, sizeof only, &only);
}

uint64_t usable_cores(void) {
  cpu_set_t set = {0};
  sched_getaffinity(0, sizeof set, &set);
  uint64_t cores = 0;
  for (int core = 0; core < 64; core++)
    cores |= (uint64_t)(CPU_ISSET(core, &set) != 0) << core;
  return cores;
}
