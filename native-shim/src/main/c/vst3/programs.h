// Presets as VST3 programs, which hosts show in their own menus. Two parameters that only VST3 has
// select them; neither can be automated.
//
// Hosts store a choice as a fraction of its list, so "Preset" keeps the programs that it was
// released with. "More Presets" has later ones and the user's, in a list of fixed length. Ardour
// stores a program's number, so there "Preset" has them all and stands alone.
#pragma once

#include "vst3/instance.h"

enum {
  VST3_PROGRAM_ID = 0x50726F67, // "Prog", far from the core's parameter numbers
  VST3_MORE_ID,
  VST3_PROGRAM_COUNT = 12,
  VST3_PROGRAM_LIST = VST3_PROGRAM_ID, // hosts expect a list to have its parameter's id
};

// The functions below that take an id want one for which this holds. [any]
bool vst3_is_selector(const vst3_instance *instance, v3_param_id id);

// A selector in the core's terms, and its choice. [any]
pl_param vst3_selector_param(const vst3_instance *instance, v3_param_id id);
uint32_t vst3_selector_choice(const vst3_instance *instance, v3_param_id id);
void vst3_choice_name(const vst3_instance *instance, v3_param_id id, uint32_t choice,
                      char name[PL_NAME_SIZE]);

// Loads a program. The current one is loaded again if the user can have meant it. Hosts also repeat
// it as they restore a project, which must not undo the edits that were saved. [any]
void vst3_select_program(vst3_instance *instance, v3_param_id id, double fraction,
                         vst3_receiver receiver);

// A state has been loaded. [any but audio]
void vst3_note_restored(vst3_instance *instance);

// Looks for presets that the editor has saved, and tells the host of them. [main]
void vst3_update_programs(vst3_instance *instance);

// The length of the program list, for a host that is about to read it. [main]
uint32_t vst3_list_programs(vst3_instance *instance);

// The controller's state: a version byte, then a byte for each selector's choice. [main]
v3_result vst3_save_program(void *self, struct v3_bstream **stream);
v3_result vst3_restore_program(void *self, struct v3_bstream **stream);
