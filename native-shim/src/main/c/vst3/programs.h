// The factory presets as a VST3 program list, which hosts show in their own preset menus. Program 0
// is the defaults. A parameter that only VST3 has selects a program; it cannot be automated.
#pragma once

#include "core/params.h"
#include "vst3/com.h"

typedef struct vst3_instance vst3_instance;

enum {
  VST3_PROGRAM_ID = 0x50726F67,        // "Prog", far from the core's parameter numbers
  VST3_PROGRAM_COUNT = 12,             // as released: hosts store a program as a fraction of this
  VST3_PROGRAM_LIST = VST3_PROGRAM_ID, // hosts expect a list to have its parameter's id
};

// A host may send one choice to either of these, or to both.
typedef enum { VST3_NEITHER, VST3_CONTROLLER, VST3_PROCESSOR } vst3_road;

typedef struct {
  atomic_uint current;
  _Atomic vst3_road copy_due; // the road that has not brought the last choice yet

  // What tells a host's repeat of the current program from the user's.
  atomic_bool restored; // from a state, with no program loaded since
  atomic_bool played;   // since then
  _Atomic double restored_values[PL_PARAM_COUNT];
  atomic_bool in_sweep; // the host has just repeated the parameter before it in the list
} vst3_programs;

// The selecting parameter, in the core's terms. Its text comes from vst3_program_name().
extern const pl_param vst3_program_param;

// [thread-safe]
const char *vst3_program_name(uint32_t program);

// Loads a program. The current one is loaded again if the user can have meant it. Hosts also repeat
// it as they restore a project, which must not undo the edits that were saved. [any]
void vst3_select_program(vst3_instance *instance, double fraction, vst3_road road);

// A state has been loaded. [any but audio]
void vst3_note_restored(vst3_instance *instance);

// The controller's state, which is the current program: a version byte, then its number. [main]
v3_result vst3_save_program(void *self, struct v3_bstream **stream);
v3_result vst3_restore_program(void *self, struct v3_bstream **stream);
