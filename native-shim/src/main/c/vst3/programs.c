#include "vst3/programs.h"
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

void vst3_select_program(vst3_instance *instance, double fraction, bool again) {
  uint32_t program = (uint32_t)pl_param_denormalise(&vst3_program_param, fraction);
  if (atomic_exchange(&instance->program, program) == program && !again)
    return;
  vst3_drop_untimed(instance);
  if (program > 0) {
    pl_load_preset(instance->core, program - 1);
  } else {
    for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
      if (pl_params[i].in_presets)
        pl_set_value(instance->core, i, pl_params[i].initial);
  }
  instance->values_changed = true;
}

v3_result vst3_save_program(void *self, struct v3_bstream **stream) {
  vst3_instance *instance = com_owner(self);
  if (!stream)
    return V3_INVALID_ARG;
  const uint8_t state[] = {STATE_VERSION, (uint8_t)instance->program};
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
  instance->program = program;
  return V3_OK;
}
