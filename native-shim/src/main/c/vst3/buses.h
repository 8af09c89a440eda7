// The main input and output, each mono or stereo, and then a stereo output for each part.
#pragma once

#include "vst3/instance.h"

// Methods of IComponent and IAudioProcessor. [main]
int32_t vst3_get_bus_count(void *self, int32_t media, int32_t direction);
v3_result vst3_get_bus_info(void *self, int32_t media, int32_t direction, int32_t index,
                            struct v3_bus_info *info);
v3_result vst3_activate_bus(void *self, int32_t media, int32_t direction, int32_t index,
                            v3_bool active);
v3_result vst3_set_bus_arrangements(void *self, v3_speaker_arrangement *inputs, int32_t input_count,
                                    v3_speaker_arrangement *outputs, int32_t output_count);
v3_result vst3_get_bus_arrangement(void *self, int32_t direction, int32_t index,
                                   v3_speaker_arrangement *arrangement);

// Finds a block's main channels, and connects the parts. [audio]
void vst3_connect(const vst3_buses *buses, pl_plugin *core, const struct v3_process_data *data,
                  const float *in[2], float *out[2]);

// The input's flags say nothing about the outputs, which are late and have a tail. [audio]
void vst3_flag_silence(const vst3_buses *buses, struct v3_process_data *data);
