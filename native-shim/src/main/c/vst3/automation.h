// A block's parameter changes. The host gives a queue of points for each parameter, which stand for
// the straight lines between them. The core takes steps, in the order of time, and smooths them.
// All [audio].
#pragma once

#include "vst3/instance.h"

typedef struct {
  int32_t time;
  double fraction;
} vst3_point;

typedef struct {
  struct v3_param_value_queue **queue;
  uint32_t index;
  int32_t next, count;
  int32_t last_sample;
  vst3_point from, to; // the line that is being followed
  int32_t time;        // of the next step on it; INT32_MAX after the last line
} vst3_lane;

typedef struct {
  vst3_lane lanes[PL_PARAM_COUNT];
  uint32_t count;
  void (*set)(pl_plugin *core, uint32_t index, double value);
} vst3_automation;

// Reads the block's queues, of which there may be none. A program and a new `latency` act at once.
void vst3_automation_begin(vst3_automation *automation, vst3_instance *instance,
                           struct v3_param_changes **changes, int32_t frames);

// Applies the steps up to and including `time`. Returns the time of the next, or INT32_MAX.
int32_t vst3_automation_apply(vst3_automation *automation, pl_plugin *core, int32_t time);
