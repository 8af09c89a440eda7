#include "vst3/buses.h"
#include "vst3/utf16.h"

enum { STEREO = V3_SPEAKER_L | V3_SPEAKER_R };

static vst3_buses *buses_of(void *self) {
  return &((vst3_instance *)com_owner(self))->buses;
}

int32_t vst3_get_bus_count(void *self, int32_t media, int32_t direction) {
  vst3_instance *instance = com_owner(self);
  int32_t parts = !instance->in_ardour || instance->buses.parts_in_ardour ? PL_PARTS : 0;
  return media != V3_AUDIO ? 0 : direction == V3_OUTPUT ? 1 + parts : direction == V3_INPUT;
}

static bool is_bus(void *self, int32_t media, int32_t direction, int32_t index) {
  return index >= 0 && index < vst3_get_bus_count(self, media, direction);
}

static bool is_mono(void *self, int32_t direction, int32_t index) {
  return index == 0 && buses_of(self)->mono[direction];
}

v3_result vst3_get_bus_info(void *self, int32_t media, int32_t direction, int32_t index,
                            struct v3_bus_info *info) {
  if (!is_bus(self, media, direction, index) || !info)
    return V3_INVALID_ARG;
  *info = (struct v3_bus_info){.media_type = media,
                               .direction = direction,
                               .channel_count = is_mono(self, direction, index) ? 1 : 2,
                               .bus_type = index == 0 ? V3_MAIN : V3_AUX,
                               .flags = index == 0 ? V3_DEFAULT_ACTIVE : 0};
  utf16_from_utf8(info->bus_name, VST3_TEXT_LENGTH,
                  direction == V3_INPUT ? "Input"
                  : index == 0          ? "Output"
                                        : pl_part_name(index - 1));
  return V3_OK;
}

v3_result vst3_activate_bus(void *self, int32_t media, int32_t direction, int32_t index,
                            v3_bool active) {
  if (!is_bus(self, media, direction, index))
    return V3_INVALID_ARG;
  if (index > 0)
    buses_of(self)->part_active[index - 1] = active;
  return V3_OK;
}

static bool suits_main(v3_speaker_arrangement arrangement) {
  return arrangement == STEREO || arrangement == V3_SPEAKER_M;
}

// A host may leave out the parts' buses, or give those that it does not use no speakers.
v3_result vst3_set_bus_arrangements(void *self, v3_speaker_arrangement *inputs, int32_t input_count,
                                    v3_speaker_arrangement *outputs, int32_t output_count) {
  if (input_count != 1 || !is_bus(self, V3_AUDIO, V3_OUTPUT, output_count - 1) || !inputs ||
      !outputs || !suits_main(*inputs) || !suits_main(*outputs))
    return V3_FALSE;
  buses_of(self)->mono[V3_INPUT] = *inputs == V3_SPEAKER_M;
  buses_of(self)->mono[V3_OUTPUT] = *outputs == V3_SPEAKER_M;
  for (int32_t i = 1; i < output_count; i++)
    if (outputs[i] != STEREO && outputs[i] != 0)
      return V3_FALSE;
  return V3_TRUE;
}

v3_result vst3_get_bus_arrangement(void *self, int32_t direction, int32_t index,
                                   v3_speaker_arrangement *arrangement) {
  if (!is_bus(self, V3_AUDIO, direction, index) || !arrangement)
    return V3_INVALID_ARG;
  *arrangement = is_mono(self, direction, index) ? V3_SPEAKER_M : STEREO;
  return V3_OK;
}

// Null for a channel that the host does not give.
static float *channel(const struct v3_audio_bus_buffers *bus, int32_t index) {
  return bus && bus->channel_buffers_32 && index < bus->num_channels
             ? bus->channel_buffers_32[index]
             : NULL;
}

// A lone channel stands for both sides.
static int32_t index_of(const struct v3_audio_bus_buffers *bus, int32_t side) {
  return bus && bus->num_channels == 1 ? 0 : side;
}

// Null for one that is not in use.
static struct v3_audio_bus_buffers *output(const vst3_buses *buses,
                                           const struct v3_process_data *data, int32_t index) {
  bool used = data->outputs && index < data->num_output_buses &&
              (index == 0 || buses->part_active[index - 1]);
  return used ? &data->outputs[index] : NULL;
}

void vst3_connect(const vst3_buses *buses, pl_plugin *core, const struct v3_process_data *data,
                  const float *in[2], float *out[2]) {
  const struct v3_audio_bus_buffers *from = data->num_input_buses > 0 ? data->inputs : NULL;
  const struct v3_audio_bus_buffers *to = output(buses, data, 0);
  for (int32_t side = 0; side < 2; side++) {
    int32_t index = index_of(from, side);
    in[side] = from && !(from->channel_silence_bitset >> index & 1) ? channel(from, index) : NULL;
    out[side] = channel(to, index_of(to, side));
  }
  for (int32_t part = 0; part < PL_PARTS; part++) {
    to = output(buses, data, 1 + part);
    pl_connect_part(core, part, channel(to, 0), channel(to, 1));
  }
}

static bool is_silent(const float *samples, int32_t count) {
  for (int32_t i = 0; i < count; i++)
    if (samples[i] != 0)
      return false;
  return true;
}

void vst3_flag_silence(const vst3_buses *buses, struct v3_process_data *data) {
  for (int32_t index = 0; index <= PL_PARTS; index++) {
    struct v3_audio_bus_buffers *bus = output(buses, data, index);
    if (!bus)
      continue;
    bus->channel_silence_bitset = 0;
    for (int32_t side = 0; side < 2; side++)
      if (channel(bus, side) && is_silent(channel(bus, side), data->nframes))
        bus->channel_silence_bitset |= 1u << side;
  }
}
