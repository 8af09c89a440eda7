#include "vst3/programs.h"
#include "vst3/notices.h"
#include "vst3/stream.h"

#include <stdio.h>

enum { STATE_VERSION = 1, MORE_CHOICES = 1 + 100 };
_Static_assert(PL_MOST_PRESETS <= 256, "the state holds a choice in one byte");

bool vst3_is_selector(const vst3_instance *instance, v3_param_id id) {
  return id == VST3_PROGRAM_ID || (id == VST3_MORE_ID && !instance->in_ardour);
}

pl_param vst3_selector_param(const vst3_instance *instance, v3_param_id id) {
  uint32_t count = id == VST3_MORE_ID    ? MORE_CHOICES
                   : instance->in_ardour ? instance->programs.listed
                                         : VST3_PROGRAM_COUNT;
  return (pl_param){.number = id,
                    .name = id == VST3_MORE_ID ? "More Presets" : "Preset",
                    .group = "",
                    .unit = "",
                    .max = count - 1,
                    .choice_count = count,
                    .steps_per_unit = 1};
}

uint32_t vst3_selector_choice(const vst3_instance *instance, v3_param_id id) {
  return instance->programs.selectors[id - VST3_PROGRAM_ID].choice;
}

// Null for an empty place.
static const pl_preset *preset_of(const vst3_instance *instance, v3_param_id id, uint32_t choice) {
  const pl_preset_list *presets = &instance->programs.presets;
  if (id == VST3_PROGRAM_ID)
    return pl_preset_list_get(presets, choice);
  return choice > 0 ? pl_preset_list_get(presets, VST3_PROGRAM_COUNT + choice - 1) : NULL;
}

void vst3_choice_name(const vst3_instance *instance, v3_param_id id, uint32_t choice,
                      char name[PL_NAME_SIZE]) {
  const pl_preset *preset = preset_of(instance, id, choice);
  if (preset || choice == 0)
    snprintf(name, PL_NAME_SIZE, "%s", preset ? preset->name : "None");
  else
    snprintf(name, PL_NAME_SIZE, "Empty %u", choice);
}

void vst3_note_restored(vst3_instance *instance) {
  vst3_programs *programs = &instance->programs;
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    programs->restored_values[i] = pl_param_snap(&pl_params[i], pl_value(instance->core, i));
  programs->played = false;
  programs->restored = true;
}

static bool may_be_restoring(vst3_instance *instance) {
  vst3_programs *programs = &instance->programs;
  if (!programs->restored || !programs->played)
    return programs->restored;
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    if (pl_param_snap(&pl_params[i], vst3_shown_value(instance, i)) != programs->restored_values[i])
      return false;
  return true;
}

static bool is_meant(vst3_instance *instance, vst3_selector *selector, uint32_t choice,
                     vst3_receiver receiver) {
  bool repeat = atomic_exchange(&selector->choice, choice) == choice;
  bool in_sweep =
      receiver == VST3_CONTROLLER && atomic_exchange(&instance->programs.in_sweep, false);
  if (atomic_exchange(&selector->copy_due, VST3_NEITHER) == receiver && repeat)
    return false;
  selector->copy_due = receiver == VST3_CONTROLLER ? VST3_PROCESSOR : VST3_CONTROLLER;
  // Ardour restores a project's program before its state, so there a repeat does no harm.
  return !repeat || instance->in_ardour || !(in_sweep || may_be_restoring(instance));
}

void vst3_select_program(vst3_instance *instance, v3_param_id id, double fraction,
                         vst3_receiver receiver) {
  pl_param param = vst3_selector_param(instance, id);
  uint32_t choice = (uint32_t)pl_param_denormalise(&param, fraction);
  const pl_preset *preset = preset_of(instance, id, choice);
  if (!is_meant(instance, &instance->programs.selectors[id - VST3_PROGRAM_ID], choice, receiver) ||
      !preset)
    return;
  instance->programs.restored = false;
  vst3_drop_untimed(instance);
  pl_load_preset(instance->core, preset);
  instance->notices.values_changed = true;
}

void vst3_update_programs(vst3_instance *instance) {
  // Ardour never lists an instance's programs again when told to.
  if (pl_preset_list_scan(&instance->programs.presets) && !instance->in_ardour)
    instance->notices.values_changed = true; // their texts have
}

uint32_t vst3_list_programs(vst3_instance *instance) {
  instance->programs.listed = pl_preset_list_count(&instance->programs.presets);
  return vst3_selector_param(instance, VST3_PROGRAM_ID).choice_count;
}

v3_result vst3_save_program(void *self, struct v3_bstream **stream) {
  vst3_selector *selectors = ((vst3_instance *)com_owner(self))->programs.selectors;
  if (!stream)
    return V3_INVALID_ARG;
  const uint8_t state[] = {STATE_VERSION, (uint8_t)selectors[0].choice,
                           (uint8_t)selectors[1].choice};
  for (size_t i = 0; i < sizeof state; i++)
    if (vst3_stream_write(stream, &state[i], 1) != 1)
      return V3_FALSE;
  return V3_OK;
}

v3_result vst3_restore_program(void *self, struct v3_bstream **stream) {
  vst3_instance *instance = com_owner(self);
  if (!stream)
    return V3_INVALID_ARG;
  uint8_t version, choices[2];
  if (vst3_stream_read(stream, &version, 1) != 1 || version != STATE_VERSION ||
      vst3_stream_read(stream, &choices[0], 1) != 1 || choices[0] >= PL_MOST_PRESETS)
    return V3_FALSE;
  if (vst3_stream_read(stream, &choices[1], 1) != 1) // the first release wrote none
    choices[1] = 0;
  for (uint32_t i = 0; i < 2; i++) {
    uint32_t count = vst3_selector_param(instance, VST3_PROGRAM_ID + i).choice_count;
    uint32_t choice = choices[i] < count ? choices[i] : 0;
    if (atomic_exchange(&instance->programs.selectors[i].choice, choice) != choice &&
        !instance->in_ardour)
      instance->notices.values_changed = true;
  }
  vst3_tell_host(instance);
  return V3_OK;
}
