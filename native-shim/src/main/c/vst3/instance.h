// One VST3 instance: a single object that is both the component and its controller, over one
// pl_plugin. The thread marks are those of core/plugin.h.
#pragma once

#include "core/plugin.h"
#include "vst3/buses.h"
#include "vst3/notices.h"
#include "vst3/programs.h"
#include "vst3/timeline.h"

enum { VST3_TIMER_FACE = 7 };

struct vst3_instance {
  com_object com;
  pl_plugin *core;
  struct v3_component_handler **_Atomic handler;
  void *open_view;                 // the view that holds the editor [main]
  bool in_gesture[PL_PARAM_COUNT]; // as far as the host knows [main]

  atomic_bool in_ardour; // docs/notes/hosts.md lists what that changes
  atomic_bool told_late; // of automation and the position, as on one of Ardour's channels

  _Atomic double rate;
  bool offline;
  atomic_bool active;
  int active_latency; // the choice at the core's last activation

  vst3_buses buses;
  vst3_notices notices;
  vst3_programs programs;
  vst3_timeline timeline;

  // While audio runs, the host sends each change twice: with its sample time to the processor, and
  // whenever it likes to the controller. The second copy must not reach the sound. It waits here,
  // for the host to read back or save, until the next block. NaN stands for none.
  _Atomic double untimed[PL_PARAM_COUNT];
  atomic_bool any_untimed;
};

// Null if memory is short. [main]
vst3_instance *vst3_instance_create(void);

// IPluginBase, which the component and the controller share. Hosts may call both. [main]
v3_result vst3_initialize(void *self, struct v3_funknown **context);
v3_result vst3_terminate(void *self);

// Activates the core at the current rate. [main, or audio between blocks]
bool vst3_activate(vst3_instance *instance, int latency_choice);

// A parameter's value as the host sees it. [any]
double vst3_shown_value(const vst3_instance *instance, uint32_t index);

// Drops the values in `untimed`, or hands them to the core first. [any]
void vst3_drop_untimed(vst3_instance *instance);
void vst3_apply_untimed(vst3_instance *instance);

extern const struct v3_component vst3_component_methods;
extern const struct v3_audio_processor vst3_processor_methods;
extern const struct v3_process_context_requirements vst3_context_methods;
extern const struct v3_edit_controller vst3_controller_methods;
extern const struct v3_host_editing vst3_host_editing_methods;
extern const struct v3_unit_information vst3_units_methods;
