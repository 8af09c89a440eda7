// One VST3 instance: a single object that is both the component and its controller, over one
// pl_plugin. The thread marks are those of core/plugin.h.
//
// The files that work on it call only downwards:
//
//   factory.c
//   controller.c  processor.c                  the interfaces
//   component.c  view.c  units.c  automation.c
//   programs.c  buses.c
//   notices.c
//   edits.c
//   instance.c
#pragma once

#include "core/plugin.h"
#include "core/preset_list.h"
#include "vst3/com.h"
#include "vst3/timeline.h"

enum { VST3_TIMER_INTERFACE = 7 };

typedef struct {
  bool parts_in_ardour; // factory.c says why it may lack them
  atomic_bool mono[2];  // by direction
  atomic_bool part_active[PL_PARTS];
} vst3_buses;

// What notices.h has yet to tell the host.
typedef struct {
  _Atomic uintptr_t ui_thread;
  atomic_bool may_be_locked;
  atomic_bool values_changed;
  atomic_int told_latency; // a choice, like the next
  atomic_int read_latency; // the one that the host reckons with

  // The UI thread's.
  bool telling;
  struct v3_run_loop **loop; // one of these is set while the timer runs
  pl_timer *timer;
} vst3_notices;

// A host may send one choice to either of these, or to both.
typedef enum { VST3_NEITHER, VST3_CONTROLLER, VST3_PROCESSOR } vst3_receiver;

typedef struct {
  atomic_uint choice;
  _Atomic vst3_receiver copy_due; // the one that has not had it yet
} vst3_selector;

typedef struct {
  pl_preset_list presets;
  atomic_uint listed; // its length when the host last asked, which Ardour divides by
  vst3_selector selectors[2];

  // What tells a host's repeat of the current choice from the user's.
  atomic_bool restored; // from a state, with no program loaded since
  atomic_bool played;   // since then
  _Atomic double restored_values[PL_PARAM_COUNT];
  atomic_bool in_sweep; // the host has just repeated the parameter before a selector in the list
} vst3_programs;

typedef struct {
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
} vst3_instance;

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
extern const struct v3_channel_listener vst3_channel_methods;
extern const struct v3_audio_processor vst3_processor_methods;
extern const struct v3_process_context_requirements vst3_context_methods;
extern const struct v3_edit_controller vst3_controller_methods;
extern const struct v3_host_editing vst3_host_editing_methods;
extern const struct v3_unit_information vst3_units_methods;
