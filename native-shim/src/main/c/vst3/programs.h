// The factory presets as a VST3 program list, which hosts show in their own preset menus. Program 0
// is the defaults. A parameter that only VST3 has selects a program; it cannot be automated.
#pragma once

#include "vst3/instance.h"

enum {
  VST3_PROGRAM_ID = 0x50726F67,        // "Prog", far from the core's parameter numbers
  VST3_PROGRAM_COUNT = 12,             // as released: hosts store a program as a fraction of this
  VST3_PROGRAM_LIST = VST3_PROGRAM_ID, // hosts expect a list to have its parameter's id
};

// The selecting parameter, in the core's terms. Its text comes from vst3_program_name().
extern const pl_param vst3_program_param;

// [thread-safe]
const char *vst3_program_name(uint32_t program);

// Loads a program. Hosts repeat the current one when they restore a project, which must not undo
// the edits made since, so that one is loaded only if `again` is set. [any]
void vst3_select_program(vst3_instance *instance, double fraction, bool again);

// The controller's state, which is the current program: a version byte, then its number. [main]
v3_result vst3_save_program(void *self, struct v3_bstream **stream);
v3_result vst3_restore_program(void *self, struct v3_bstream **stream);
