// The module's entry points and its factory. All [thread-safe]; none starts a thread or a process.
#include "vst3/notices.h"
#include "vst3/utf16.h"

#include <math.h>
#include <stdlib.h>

#define SET_TEXT(field, text) utf16_from_utf8(field, sizeof(field) / sizeof *(field), text)

enum { FACTORY_IS_UNICODE = 1 << 4 };

#define COMMON                                                                                     \
  .cardinality = INT32_MAX, .category = "Audio Module Class",                                      \
  .sub_categories = "Fx|Spatial|Mastering", .vendor = "Panlens", .version = PL_VERSION,            \
  .sdk_version = "VST 3.7.4"

// Projects find a plugin by its id, so that never changes.
//
// Ardour spreads a track with flexible I/O over all the outputs that its plugin has, which would
// wreck a project from before there were more. So there the first class has only the main one.
enum { PLAIN, WITH_OUTPUTS, CLASS_COUNT };
static const struct v3_class_info_2 CLASSES[CLASS_COUNT] = {
    {V3_ID(0x6E1B8C52, 0x9D474F3A, 0xA5C0317E, 0x42D8B9F6), .name = "Panlens", COMMON},
    {V3_ID(0x6E1B8C52, 0x9D474F3A, 0xA5C0317E, 0x42D8B9F7), .name = "Panlens Outputs", COMMON},
};

static v3_result get_factory_info(void *self, struct v3_factory_info *info) {
  if (!info)
    return V3_INVALID_ARG;
  *info = (struct v3_factory_info){.flags = FACTORY_IS_UNICODE};
  strcpy(info->vendor, CLASSES[PLAIN].vendor);
  return V3_OK;
}

// Other hosts need no second class, and some refuse a file that has two. A host gives its name only
// to an instance, so Ardour's scanner is known by that of its program.
static int32_t num_classes(void *self) {
  return pl_program_starts_with("ardour-vst3-scanner") ? CLASS_COUNT : 1;
}

static bool is_class(int32_t index) {
  return index >= 0 && index < num_classes(NULL);
}

static v3_result get_class_info(void *self, int32_t index, struct v3_class_info *info) {
  if (!is_class(index) || !info)
    return V3_INVALID_ARG;
  memcpy(info, &CLASSES[index], sizeof *info); // the second version only adds fields
  return V3_OK;
}

static v3_result get_class_info_2(void *self, int32_t index, struct v3_class_info_2 *info) {
  if (!is_class(index) || !info)
    return V3_INVALID_ARG;
  *info = CLASSES[index];
  return V3_OK;
}

static v3_result get_class_info_utf16(void *self, int32_t index, struct v3_class_info_3 *info) {
  if (!is_class(index) || !info)
    return V3_INVALID_ARG;
  const struct v3_class_info_2 *narrow = &CLASSES[index];
  *info = (struct v3_class_info_3){.cardinality = narrow->cardinality};
  memcpy(info->class_id, narrow->class_id, sizeof info->class_id);
  strcpy(info->category, narrow->category);
  strcpy(info->sub_categories, narrow->sub_categories);
  SET_TEXT(info->name, narrow->name);
  SET_TEXT(info->vendor, narrow->vendor);
  SET_TEXT(info->version, narrow->version);
  SET_TEXT(info->sdk_version, narrow->sdk_version);
  return V3_OK;
}

static void destroy(void *object) {
  vst3_instance *instance = object;
  vst3_notices_stop(instance);
  pl_destroy(instance->core);
  pl_preset_list_clear(&instance->programs.presets);
  free(instance);
}

static vst3_instance *new_instance(void) {
  vst3_instance *instance = malloc(sizeof *instance);
  pl_plugin *core = instance ? pl_create(NULL, NULL) : NULL;
  if (!core) {
    free(instance);
    return NULL;
  }
  *instance = (vst3_instance){
      .com.destroy = destroy,
      .com.interfaces = {{&vst3_component_methods, .iids = {v3_component_iid, v3_plugin_base_iid}},
                         {&vst3_processor_methods, .iids = {v3_audio_processor_iid}},
                         {&vst3_context_methods, .iids = {v3_process_context_requirements_iid}},
                         {&vst3_controller_methods, .iids = {v3_edit_controller_iid}},
                         {&vst3_host_editing_methods, .iids = {v3_host_editing_iid}},
                         {&vst3_units_methods, .iids = {v3_unit_information_iid}},
                         {&vst3_channel_methods, .iids = {v3_channel_listener_iid}},
                         [VST3_TIMER_INTERFACE] = {&vst3_timer_methods,
                                                   .iids = {v3_timer_handler_iid}}},
      .core = core,
      .rate = 44100,
      .notices.told_latency = (int)pl_value(core, PL_PARAM_LATENCY),
  };
  com_init(&instance->com);
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    atomic_init(&instance->untimed[i], NAN);
  return instance;
}

static v3_result create_instance(void *self, const v3_tuid id, const v3_tuid iid, void **iface) {
  if (!id || !iface)
    return V3_INVALID_ARG;
  *iface = NULL;
  bool with_outputs = v3_tuid_match(id, CLASSES[WITH_OUTPUTS].class_id);
  if (!with_outputs && !v3_tuid_match(id, CLASSES[PLAIN].class_id))
    return V3_NO_INTERFACE;
  vst3_instance *instance = new_instance();
  if (!instance)
    return V3_NOMEM;
  instance->buses.parts_in_ardour = with_outputs;
  v3_result result = com_query(instance->com.interfaces, iid, iface);
  com_unref(instance->com.interfaces);
  return result;
}

static v3_result set_host_context(void *self, struct v3_funknown **host) {
  return V3_OK;
}

static const struct v3_plugin_factory_3 methods = {
    COM_METHODS,
    .get_factory_info = get_factory_info,
    .num_classes = num_classes,
    .get_class_info = get_class_info,
    .create_instance = create_instance,
    .get_class_info_2 = get_class_info_2,
    .get_class_info_utf16 = get_class_info_utf16,
    .set_host_context = set_host_context,
};

static com_object factory = {
    .interfaces = {{&methods,
                    &factory,
                    {v3_plugin_factory_3_iid, v3_plugin_factory_2_iid, v3_plugin_factory_iid}}},
};

PL_EXPORT void *GetPluginFactory(void) {
  com_ref(factory.interfaces);
  return factory.interfaces;
}

PL_EXPORT bool PL_VST3_ENTER(void *library) {
  return true;
}

PL_EXPORT bool PL_VST3_LEAVE(void) {
  return true;
}
