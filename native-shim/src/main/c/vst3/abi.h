// The VST3 interfaces: travesty, and those that it lacks. Needs -fms-extensions.
#pragma once

// travesty uses these names as C++ would.
typedef struct v3_attribute_list v3_attribute_list;
typedef struct v3_event_handler v3_event_handler;
typedef struct v3_program_list_info v3_program_list_info;
typedef struct v3_timer_handler v3_timer_handler;
typedef struct v3_unit_info v3_unit_info;

#include <travesty/audio_processor.h>
#include <travesty/component.h>
#include <travesty/edit_controller.h>
#include <travesty/factory.h>
#include <travesty/host.h>
#include <travesty/unit.h>

// IEditControllerHostEditing
struct v3_host_editing {
  struct v3_funknown;
  v3_result (*begin_edit_from_host)(void *self, v3_param_id id);
  v3_result (*end_edit_from_host)(void *self, v3_param_id id);
};

static const v3_tuid v3_host_editing_iid = V3_ID(0xC1271208, 0x70594098, 0xB9DD34B3, 0x6BB0195E);

// IInfoListener
struct v3_channel_listener {
  struct v3_funknown;
  v3_result (*set_channel_context_infos)(void *self, v3_attribute_list **list);
};

static const v3_tuid v3_channel_listener_iid =
    V3_ID(0x0F194781, 0x8D984ADA, 0xBBA0C1EF, 0xC011D8D0);

// IContextMenu
struct v3_context_menu {
  struct v3_funknown;
  int32_t (*get_item_count)(void *self);
  v3_result (*get_item)(void *self, int32_t index, void *item, void **target);
  v3_result (*add_item)(void *self, const void *item, void *target);
  v3_result (*remove_item)(void *self, const void *item, void *target);
  v3_result (*popup)(void *self, int32_t x, int32_t y);
};

// IComponentHandler3
struct v3_menu_handler {
  struct v3_funknown;
  struct v3_context_menu **(*create_context_menu)(void *self, struct v3_plugin_view **view,
                                                  const v3_param_id *id);
};

static const v3_tuid v3_menu_handler_iid = V3_ID(0x69F11617, 0xD26B400D, 0xA4B6B964, 0x7B6EBBAB);

// IStreamAttributes
struct v3_stream_attributes {
  struct v3_funknown;
  v3_result (*get_file_name)(void *self, v3_str_128 name);
  v3_attribute_list **(*get_attributes)(void *self); // borrowed
};

static const v3_tuid v3_stream_attributes_iid =
    V3_ID(0xD6CE2FFC, 0xEFAF4B8C, 0x9E74F1BB, 0x12DA44B4);

// PreSonus's IContextInfoProvider
struct v3_context_info {
  struct v3_funknown;
  v3_result (*get_value)(void *self, int32_t *value, const char *id);
  v3_result (*get_string)(void *self, int16_t *text, int32_t capacity, const char *id);
};

static const v3_tuid v3_context_info_iid = V3_ID(0x483E61EA, 0x17994494, 0x8199A35A, 0xEBB35E3C);

// Calls a method of an interface pointer.
#define V3_CALL(object, method, ...) (*(object))->method((object), ##__VA_ARGS__)
