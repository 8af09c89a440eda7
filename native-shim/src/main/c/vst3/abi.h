// The VST3 interfaces: travesty, and the one that it lacks. Needs -fms-extensions.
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

// Calls a method of an interface pointer.
#define V3_CALL(object, method, ...) (*(object))->method((object), ##__VA_ARGS__)
