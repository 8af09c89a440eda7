// The module's entry points and its factory. All [thread-safe]; none starts a thread or a process.
#include "platform.h"
#include "vst3/instance.h"
#include "vst3/utf16.h"

#define SET_TEXT(field, text) utf16_from_utf8(field, sizeof(field) / sizeof *(field), text)

// Projects find the plugin by this id, so it never changes.
#define CLASS_ID V3_ID(0x6E1B8C52, 0x9D474F3A, 0xA5C0317E, 0x42D8B9F6)

enum { FACTORY_IS_UNICODE = 1 << 4 };

static const struct v3_class_info_2 CLASS = {
    .class_id = CLASS_ID,
    .cardinality = INT32_MAX,
    .category = "Audio Module Class",
    .name = "Panlens",
    .sub_categories = "Fx|Spatial|Mastering",
    .vendor = "Panlens",
    .version = PL_VERSION,
    .sdk_version = "VST 3.7.4",
};

static v3_result get_factory_info(void *self, struct v3_factory_info *info) {
  if (!info)
    return V3_INVALID_ARG;
  *info = (struct v3_factory_info){.flags = FACTORY_IS_UNICODE};
  strcpy(info->vendor, CLASS.vendor);
  return V3_OK;
}

static int32_t num_classes(void *self) {
  return 1;
}

static v3_result get_class_info(void *self, int32_t index, struct v3_class_info *info) {
  if (index != 0 || !info)
    return V3_INVALID_ARG;
  memcpy(info, &CLASS, sizeof *info); // the second version only adds fields
  return V3_OK;
}

static v3_result get_class_info_2(void *self, int32_t index, struct v3_class_info_2 *info) {
  if (index != 0 || !info)
    return V3_INVALID_ARG;
  *info = CLASS;
  return V3_OK;
}

static v3_result get_class_info_utf16(void *self, int32_t index, struct v3_class_info_3 *info) {
  if (index != 0 || !info)
    return V3_INVALID_ARG;
  *info = (struct v3_class_info_3){.class_id = CLASS_ID, .cardinality = CLASS.cardinality};
  strcpy(info->category, CLASS.category);
  strcpy(info->sub_categories, CLASS.sub_categories);
  SET_TEXT(info->name, CLASS.name);
  SET_TEXT(info->vendor, CLASS.vendor);
  SET_TEXT(info->version, CLASS.version);
  SET_TEXT(info->sdk_version, CLASS.sdk_version);
  return V3_OK;
}

static v3_result create_instance(void *self, const v3_tuid id, const v3_tuid iid, void **face) {
  if (!id || !face)
    return V3_INVALID_ARG;
  *face = NULL;
  if (!v3_tuid_match(id, CLASS.class_id))
    return V3_NO_INTERFACE;
  vst3_instance *instance = vst3_instance_create();
  if (!instance)
    return V3_NOMEM;
  v3_result result = com_query(instance->com.faces, iid, face);
  com_unref(instance->com.faces);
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
    .faces = {{&methods,
               &factory,
               {v3_plugin_factory_3_iid, v3_plugin_factory_2_iid, v3_plugin_factory_iid}}},
};

PL_EXPORT void *GetPluginFactory(void) {
  com_ref(factory.faces);
  return factory.faces;
}

PL_EXPORT bool PL_VST3_ENTER(void *library) {
  return true;
}

PL_EXPORT bool PL_VST3_LEAVE(void) {
  return true;
}
