#include "vst3/instance.h"
#include "vst3/stream.h"

enum { STATE_VERSION = 1 };
_Static_assert(VST3_PROGRAM_COUNT <= 256, "the state holds a program in one byte");

const pl_param vst3_program_param = {
    .number = VST3_PROGRAM_ID,
    .id = "preset",
    .name = "Preset",
    .group = "",
    .unit = "",
    .max = VST3_PROGRAM_COUNT - 1,
    .choice_count = VST3_PROGRAM_COUNT,
    .steps_per_unit = 1,
};

const char *vst3_program_name(uint32_t program) {
  return program == 0 ? "Default" : pl_presets[program - 1].name;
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

static bool is_meant(vst3_instance *instance, uint32_t program, vst3_road road) {
  vst3_programs *programs = &instance->programs;
  bool repeat = atomic_exchange(&programs->current, program) == program;
  bool in_sweep = road == VST3_CONTROLLER && atomic_exchange(&programs->in_sweep, false);
  if (atomic_exchange(&programs->copy_due, VST3_NEITHER) == road && repeat)
    return false;
  programs->copy_due = road == VST3_CONTROLLER ? VST3_PROCESSOR : VST3_CONTROLLER;
  // Ardour restores a project's program before its state, so there a repeat does no harm.
  return !repeat || instance->in_ardour || !(in_sweep || may_be_restoring(instance));
}

void vst3_select_program(vst3_instance *instance, double fraction, vst3_road road) {
  uint32_t program = (uint32_t)pl_param_denormalise(&vst3_program_param, fraction);
  if (!is_meant(instance, program, road))
    return;
  instance->programs.restored = false;
  vst3_drop_untimed(instance);
  if (program > 0) {
    pl_load_preset(instance->core, program - 1);
  } else {
    for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
      if (pl_params[i].in_presets)
        pl_set_value(instance->core, i, pl_params[i].initial);
  }
  instance->notices.values_changed = true;
}

v3_result vst3_save_program(void *self, struct v3_bstream **stream) {
  vst3_instance *instance = com_owner(self);
  if (!stream)
    return V3_INVALID_ARG;
  const uint8_t state[] = {STATE_VERSION, (uint8_t)instance->programs.current};
  for (size_t i = 0; i < sizeof state; i++)
    if (vst3_stream_write(stream, &state[i], 1) != 1)
      return V3_FALSE;
  return V3_OK;
}

v3_result vst3_restore_program(void *self, struct v3_bstream **stream) {
  vst3_instance *instance = com_owner(self);
  if (!stream)
    return V3_INVALID_ARG;
  uint8_t version, program;
  if (vst3_stream_read(stream, &version, 1) != 1 || version != STATE_VERSION ||
      vst3_stream_read(stream, &program, 1) != 1 || program >= VST3_PROGRAM_COUNT)
    return V3_FALSE;
  if (atomic_exchange(&instance->programs.current, program) != program && !instance->in_ardour) {
    instance->notices.values_changed = true;
    vst3_tell_host(instance);
  }
  return V3_OK;
}
