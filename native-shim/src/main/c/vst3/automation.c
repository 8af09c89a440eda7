#include "vst3/automation.h"
#include "vst3/programs.h"

static void advance(vst3_lane *lane) {
  if (lane->next >= lane->count ||
      V3_CALL(lane->queue, get_point, lane->next++, &lane->time, &lane->fraction) != V3_OK)
    lane->time = INT32_MAX;
  else if (lane->time > lane->last_sample) // Ardour's last point lies just past the block
    lane->time = lane->last_sample;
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
    if (id == VST3_PROGRAM_ID) {
      if (last_point(queue, &fraction))
        vst3_select_program(instance, fraction, false);
    } else if (index == PL_PARAM_LATENCY) {
      if (last_point(queue, &fraction))
        pl_set_value(instance->core, index, pl_param_denormalise(&pl_params[index], fraction));
    } else if (index >= 0 && automation->count < PL_PARAM_COUNT) {
      vst3_lane *lane = &automation->lanes[automation->count++];
      *lane = (vst3_lane){.queue = queue, .index = index, .count = V3_CALL(queue, get_point_count)};
      lane->last_sample = frames - 1;
      advance(lane);
    }
  }
}

int32_t vst3_automation_apply(vst3_automation *automation, pl_plugin *core, int32_t time) {
  int32_t next = INT32_MAX;
  for (vst3_lane *lane = automation->lanes; lane < automation->lanes + automation->count; lane++) {
    for (; lane->time <= time && lane->time != INT32_MAX; advance(lane))
      automation->set(core, lane->index,
                      pl_param_denormalise(&pl_params[lane->index], lane->fraction));
    if (lane->time < next)
      next = lane->time;
  }
  return next;
}
