// IComponent: the life cycle and the state. All [main], except that Ardour also deactivates
// and activates on the audio thread, between blocks.
#include "vst3/buses.h"
#include "vst3/notices.h"
#include "vst3/programs.h"
#include "vst3/stream.h"
#include "vst3/utf16.h"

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

enum { PATH_LENGTH = 1024 };

static void search(vst3_instance *instance, int16_t wide[PATH_LENGTH], bool is_folder) {
  char place[3 * PATH_LENGTH];
  wide[PATH_LENGTH - 1] = 0;
  utf8_from_utf16(place, sizeof place, wide);
  pl_find_side_file(instance->core, place, is_folder);
}

// Tells the core where the project is, if the host says so. `state` may be null.
static void find_side_file(vst3_instance *instance, struct v3_bstream **state) {
  int16_t wide[PATH_LENGTH] = {0};
  struct v3_stream_attributes **stream = com_ask(state, v3_stream_attributes_iid);
  v3_attribute_list **attributes = stream ? V3_CALL(stream, get_attributes) : NULL;
  // Hosts disagree on whether the size counts bytes or characters; this is safe for both.
  if (attributes && V3_CALL(attributes, get_string, "FilePathString", wide, PATH_LENGTH) == V3_OK)
    search(instance, wide, false);
  com_release(stream);

  struct v3_context_info **context =
      vst3_on_ui_thread(instance) ? com_ask(instance->handler, v3_context_info_iid) : NULL;
  if (context && V3_CALL(context, get_string, wide, PATH_LENGTH, "documentFolder") == V3_OK)
    search(instance, wide, true);
  com_release(context);
}

static v3_result set_active(void *self, v3_bool active) {
  vst3_instance *instance = com_owner(self);
  if (instance->active == (active != 0))
    return V3_OK;
  if (active) {
    find_side_file(instance, NULL);
    return vst3_activate(instance, vst3_latency_to_start_with(instance)) ? V3_OK : V3_FALSE;
  }
  instance->active = false;
  pl_deactivate(instance->core);
  return V3_OK;
}

static bool is_ardour(struct v3_funknown **context) {
  struct v3_host_application **host = com_ask(context, v3_host_application_iid);
  v3_str_128 wide = {0};
  if (host)
    V3_CALL(host, get_name, wide);
  com_release(host);
  wide[VST3_TEXT_LENGTH - 1] = 0;
  char name[VST3_TEXT_BYTES];
  utf8_from_utf16(name, sizeof name, wide);
  return strstr(name, "Ardour") || strstr(name, "Mixbus"); // Mixbus is built on Ardour
}

v3_result vst3_initialize(void *self, struct v3_funknown **context) {
  vst3_instance *instance = com_owner(self);
  instance->in_ardour = is_ardour(context);
  vst3_notices_start(instance, context);
  pl_preset_list_scan(&instance->programs.presets);
  vst3_list_programs(instance);
  return V3_OK;
}

v3_result vst3_terminate(void *self) {
  vst3_instance *instance = com_owner(self);
  set_active(self, false);
  vst3_notices_stop(instance);
  com_release(atomic_exchange(&instance->handler, NULL));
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
  find_side_file(instance, stream);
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

// Ardour says this to a plugin on a track or bus, and not to a region's effect, which it gives the
// position and the automation of the entering samples. [main]
static v3_result set_channel(void *self, v3_attribute_list **attributes) {
  vst3_instance *instance = com_owner(self);
  if (instance->in_ardour && !atomic_exchange(&instance->told_late, true)) {
    pl_set_early_automation(instance->core, true);
    pl_reset(instance->core);
  }
  return V3_OK;
}

const struct v3_channel_listener vst3_channel_methods = {
    COM_METHODS,
    .set_channel_context_infos = set_channel,
};
