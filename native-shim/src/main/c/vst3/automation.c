#include "vst3/automation.h"
#include "vst3/programs.h"

// The frames between two steps on a line: short enough for the output gain to smooth them away.
enum { STRIDE = 128 };

static bool begin_line(vst3_lane *lane) {
  lane->from = lane->to;
  vst3_point *to = &lane->to;
  if (lane->next >= lane->count ||
      V3_CALL(lane->queue, get_point, lane->next++, &to->time, &to->fraction) != V3_OK)
    return false;
  if (to->time > lane->last_sample) // Ardour's last point lies just past the block
    to->time = lane->last_sample;
  if (to->time < lane->from.time)
    to->time = lane->from.time;
  return true;
}

static void advance(vst3_lane *lane) {
  if (lane->time == lane->to.time && !begin_line(lane)) {
    lane->time = INT32_MAX;
    return;
  }
  // A choice must not pass through the others on its way.
  bool sloped = lane->to.fraction != lane->from.fraction && !pl_params[lane->index].choice_count;
  int64_t stop = ((int64_t)lane->time + STRIDE) / STRIDE * STRIDE;
  lane->time = sloped && stop < lane->to.time ? (int32_t)stop : lane->to.time;
}

static double fraction_now(const vst3_lane *lane) {
  vst3_point from = lane->from, to = lane->to;
  if (lane->time == to.time)
    return to.fraction;
  double part = (double)(lane->time - from.time) / (to.time - from.time);
  return from.fraction + part * (to.fraction - from.fraction);
}

// The first line starts from the value that the last block ended on.
static void start(vst3_lane *lane, const pl_plugin *core) {
  double fraction = pl_param_normalise(&pl_params[lane->index], pl_value(core, lane->index));
  lane->time = -1;
  lane->to = (vst3_point){lane->time, fraction};
  advance(lane);
}

static bool last_point(struct v3_param_value_queue **queue, double *fraction) {
  int32_t count = V3_CALL(queue, get_point_count), time;
  return count > 0 && V3_CALL(queue, get_point, count - 1, &time, fraction) == V3_OK;
}

void vst3_automation_begin(vst3_automation *automation, vst3_instance *instance,
                           struct v3_param_changes **changes, int32_t frames) {
  automation->count = 0;
  automation->set = instance->active ? pl_automate : pl_set_value;
  int32_t queues = changes ? V3_CALL(changes, get_param_count) : 0;
  for (int32_t i = 0; i < queues; i++) {
    struct v3_param_value_queue **queue = V3_CALL(changes, get_param_data, i);
    if (!queue)
      continue;
    v3_param_id id = V3_CALL(queue, get_param_id);
    int index = pl_param_index(id);
    double fraction;
    if (vst3_is_selector(instance, id)) {
      if (last_point(queue, &fraction))
        vst3_select_program(instance, id, fraction, VST3_PROCESSOR);
    } else if (index == PL_PARAM_LATENCY) {
      if (last_point(queue, &fraction))
        pl_set_value(instance->core, index, pl_param_denormalise(&pl_params[index], fraction));
    } else if (index >= 0 && automation->count < PL_PARAM_COUNT) {
      vst3_lane *lane = &automation->lanes[automation->count++];
      *lane = (vst3_lane){.queue = queue, .index = index, .count = V3_CALL(queue, get_point_count)};
      lane->last_sample = frames - 1;
    }
  }
  for (uint32_t i = 0; i < automation->count; i++) // only now, as a program may have set values
    start(&automation->lanes[i], instance->core);
}

int32_t vst3_automation_apply(vst3_automation *automation, pl_plugin *core, int32_t time) {
  int32_t next = INT32_MAX;
  for (vst3_lane *lane = automation->lanes; lane < automation->lanes + automation->count; lane++) {
    for (; lane->time <= time && lane->time != INT32_MAX; advance(lane))
      automation->set(core, lane->index,
                      pl_param_denormalise(&pl_params[lane->index], fraction_now(lane)));
    if (lane->time < next)
      next = lane->time;
  }
  return next;
}
