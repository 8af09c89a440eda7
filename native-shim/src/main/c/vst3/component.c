// IComponent: activation and the state. All [main], except that Ardour also deactivates
// and activates on the audio thread, between blocks.
#include "vst3/instance.h"
#include "vst3/project.h"
#include "vst3/stream.h"

static v3_result get_controller_class_id(void *self, v3_tuid id) {
  return V3_NOT_IMPLEMENTED; // this object is its own controller
}

static v3_result set_io_mode(void *self, int32_t mode) {
  return V3_NOT_IMPLEMENTED;
}

static v3_result get_routing_info(void *self, struct v3_routing_info *input,
                                  struct v3_routing_info *output) {
  return V3_NOT_IMPLEMENTED;
}

static v3_result set_active(void *self, v3_bool active) {
  vst3_instance *instance = com_owner(self);
  if (instance->active == (active != 0))
    return V3_OK;
  if (active) {
    vst3_find_side_file(instance, NULL);
    return vst3_activate(instance, vst3_latency_to_start_with(instance)) ? V3_OK : V3_FALSE;
  }
  instance->active = false;
  pl_deactivate(instance->core);
  return V3_OK;
}

static v3_result set_state(void *self, struct v3_bstream **stream) {
  vst3_instance *instance = com_owner(self);
  if (!stream)
    return V3_INVALID_ARG;
  double shown[PL_PARAM_COUNT];
  vst3_before_load(instance, shown);
  if (!pl_load(instance->core, vst3_stream_read, stream))
    return V3_FALSE;
  vst3_drop_untimed(instance);
  vst3_note_restored(instance);
  vst3_find_side_file(instance, stream);
  instance->notices.values_changed = !instance->in_ardour; // which reads them by itself
  vst3_after_load(instance, shown);
  return V3_OK;
}

static v3_result get_state(void *self, struct v3_bstream **stream) {
  vst3_instance *instance = com_owner(self);
  if (!stream)
    return V3_INVALID_ARG;
  vst3_apply_untimed(instance);
  return pl_save(instance->core, vst3_stream_write, stream) ? V3_OK : V3_FALSE;
}

const struct v3_component vst3_component_methods = {
    COM_METHODS,
    .initialize = vst3_initialize,
    .terminate = vst3_terminate,
    .get_controller_class_id = get_controller_class_id,
    .set_io_mode = set_io_mode,
    .get_bus_count = vst3_get_bus_count,
    .get_bus_info = vst3_get_bus_info,
    .get_routing_info = get_routing_info,
    .activate_bus = vst3_activate_bus,
    .set_active = set_active,
    .set_state = set_state,
    .get_state = get_state,
};
