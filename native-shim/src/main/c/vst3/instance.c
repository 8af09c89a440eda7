#include "vst3/instance.h"
#include "vst3/utf16.h"

#include <math.h>
#include <stdlib.h>

static void destroy(void *object) {
  vst3_instance *instance = object;
  vst3_notices_stop(instance);
  pl_destroy(instance->core);
  pl_shelf_clear(&instance->programs.shelf);
  free(instance);
}

// Ardour says this to a plugin on a track or bus, and not to a region's effect, which it gives the
// position and the automation of the entering samples. [main]
static v3_result set_channel(void *self, v3_attribute_list **attributes) {
  vst3_instance *instance = com_owner(self);
  if (instance->in_ardour && !atomic_exchange(&instance->told_late, true)) {
    pl_set_hurried(instance->core, true);
    pl_reset(instance->core);
  }
  return V3_OK;
}

static const struct v3_channel_listener channel_methods = {
    COM_METHODS,
    .set_channel_context_infos = set_channel,
};

vst3_instance *vst3_instance_create(void) {
  vst3_instance *instance = malloc(sizeof *instance);
  pl_plugin *core = instance ? pl_create(NULL, NULL) : NULL;
  if (!core) {
    free(instance);
    return NULL;
  }
  *instance = (vst3_instance){
      .com.destroy = destroy,
      .com.faces = {{&vst3_component_methods, .iids = {v3_component_iid, v3_plugin_base_iid}},
                    {&vst3_processor_methods, .iids = {v3_audio_processor_iid}},
                    {&vst3_context_methods, .iids = {v3_process_context_requirements_iid}},
                    {&vst3_controller_methods, .iids = {v3_edit_controller_iid}},
                    {&vst3_host_editing_methods, .iids = {v3_host_editing_iid}},
                    {&vst3_units_methods, .iids = {v3_unit_information_iid}},
                    {&channel_methods, .iids = {v3_channel_listener_iid}},
                    [VST3_TIMER_FACE] = {&vst3_timer_methods, .iids = {v3_timer_handler_iid}}},
      .core = core,
      .rate = 44100,
      .notices.told_latency = (int)pl_value(core, PL_PARAM_LATENCY),
  };
  com_init(&instance->com);
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    atomic_init(&instance->untimed[i], NAN);
  return instance;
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
  pl_shelf_stock(&instance->programs.shelf);
  vst3_list_programs(instance);
  return V3_OK;
}

v3_result vst3_terminate(void *self) {
  vst3_instance *instance = com_owner(self);
  vst3_component_methods.set_active(self, false);
  vst3_notices_stop(instance);
  com_release(atomic_exchange(&instance->handler, NULL));
  return V3_OK;
}

bool vst3_activate(vst3_instance *instance, int latency_choice) {
  instance->active_latency = latency_choice;
  instance->active = pl_activate_with(instance->core, instance->rate, latency_choice);
  return instance->active;
}

double vst3_shown_value(const vst3_instance *instance, uint32_t index) {
  double value = instance->untimed[index];
  return isnan(value) ? pl_value(instance->core, index) : value;
}

static void take_untimed(vst3_instance *instance, bool apply) {
  if (!atomic_exchange(&instance->any_untimed, false))
    return;
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++) {
    double value = atomic_exchange(&instance->untimed[i], NAN);
    if (apply && !isnan(value))
      pl_set_value(instance->core, i, value);
  }
}

void vst3_drop_untimed(vst3_instance *instance) {
  take_untimed(instance, false);
}

void vst3_apply_untimed(vst3_instance *instance) {
  take_untimed(instance, true);
}
