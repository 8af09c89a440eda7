#include "vst3/edits.h"

#include <math.h>

static void set_gesture(vst3_instance *instance, uint32_t index, bool begun) {
  struct v3_component_handler **handler = instance->handler;
  if (!handler || instance->in_gesture[index] == begun)
    return;
  instance->in_gesture[index] = begun;
  if (begun)
    V3_CALL(handler, begin_edit, pl_params[index].number);
  else
    V3_CALL(handler, end_edit, pl_params[index].number);
}

static void forward(vst3_instance *instance, const pl_edit *edit) {
  const pl_param *param = &pl_params[edit->index];
  instance->untimed[edit->index] = NAN;
  set_gesture(instance, edit->index, edit->kind != PL_EDIT_END);
  struct v3_component_handler **handler = instance->handler;
  if (handler && edit->kind == PL_EDIT_CHANGE)
    V3_CALL(handler, perform_edit, param->number, pl_param_normalise(param, edit->value));
}

void vst3_forward_edits(vst3_instance *instance) {
  for (pl_edit edit; pl_next_edit(instance->core, &edit);)
    forward(instance, &edit);
}

void vst3_report_edit(vst3_instance *instance, uint32_t index) {
  bool begun = instance->in_gesture[index];
  forward(instance, &(pl_edit){PL_EDIT_CHANGE, index, pl_value(instance->core, index)});
  set_gesture(instance, index, begun);
}

void vst3_end_gestures(vst3_instance *instance) {
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    set_gesture(instance, i, false);
}
