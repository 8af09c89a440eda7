#include "core/os.h"
#include "linux/rtkit.h"

#include <sched.h>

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
