// IAudioProcessor and IProcessContextRequirements.
#include "core/format.h"
#include "vst3/automation.h"

enum { STEREO = V3_SPEAKER_L | V3_SPEAKER_R };

// [main]
static v3_result set_bus_arrangements(void *self, v3_speaker_arrangement *inputs,
                                      int32_t input_count, v3_speaker_arrangement *outputs,
                                      int32_t output_count) {
  bool one_each = input_count == 1 && output_count == 1 && inputs && outputs;
  return one_each && *inputs == STEREO && *outputs == STEREO ? V3_TRUE : V3_FALSE;
}

// [main]
static v3_result get_bus_arrangement(void *self, int32_t direction, int32_t index,
                                     v3_speaker_arrangement *arrangement) {
  if ((direction != V3_INPUT && direction != V3_OUTPUT) || index != 0 || !arrangement)
    return V3_INVALID_ARG;
  *arrangement = STEREO;
  return V3_OK;
}

// [main]
static v3_result can_process_sample_size(void *self, int32_t size) {
  return size == V3_SAMPLE_32 ? V3_TRUE : V3_FALSE;
}

// [any]
static uint32_t get_latency_samples(void *self) {
  vst3_instance *instance = com_owner(self);
  return pl_format_of(instance->rate, vst3_report_latency(instance)).latency;
}

// [any]
static uint32_t get_tail_samples(void *self) {
  vst3_instance *instance = com_owner(self);
  return pl_format_of(instance->rate, (int)pl_value(instance->core, PL_PARAM_LATENCY)).tail;
}

// [main, never during process()]
static v3_result setup_processing(void *self, struct v3_process_setup *setup) {
  vst3_instance *instance = com_owner(self);
  if (!setup)
    return V3_INVALID_ARG;
  if (setup->symbolic_sample_size != V3_SAMPLE_32 || !(setup->sample_rate >= 1))
    return V3_FALSE;
  instance->offline = setup->process_mode == V3_OFFLINE;
  bool new_rate = atomic_exchange(&instance->rate, setup->sample_rate) != setup->sample_rate;
  if (new_rate && instance->active) { // the host should have deactivated first
    pl_deactivate(instance->core);
    vst3_activate(instance, instance->active_latency);
  }
  return V3_OK;
}

// [any]
static v3_result set_processing(void *self, v3_bool processing) {
  vst3_instance *instance = com_owner(self);
  if (!processing)
    pl_reset(instance->core);
  return V3_OK;
}

// Null for a channel that the host does not give.
static float *channel(const struct v3_audio_bus_buffers *bus, int32_t index) {
  return bus && bus->channel_buffers_32 && index < bus->num_channels
             ? bus->channel_buffers_32[index]
             : NULL;
}

// A lone input channel feeds both sides. One that is flagged silent is not read.
static const float *input(const struct v3_audio_bus_buffers *bus, int32_t side) {
  int32_t index = bus && bus->num_channels == 1 ? 0 : side;
  return bus && !(bus->channel_silence_bitset >> index & 1) ? channel(bus, index) : NULL;
}

static bool is_silent(const float *samples, int32_t count) {
  for (int32_t i = 0; i < count; i++)
    if (samples[i] != 0)
      return false;
  return true;
}

// The input's flags say nothing about the output, which is late and has a tail.
static void flag_silence(struct v3_audio_bus_buffers *bus, int32_t frames) {
  bus->channel_silence_bitset = 0;
  for (int32_t side = 0; side < 2; side++)
    if (channel(bus, side) && is_silent(channel(bus, side), frames))
      bus->channel_silence_bitset |= 1u << side;
}

static vst3_position locate(vst3_instance *instance, const struct v3_process_context *host,
                            int32_t frames) {
  if (!host || frames == 0)
    return (vst3_position){.jump_at = INT32_MAX};
  uint32_t lag = instance->told_late ? pl_latency(instance->core, instance->rate) : 0;
  vst3_position position = vst3_follow(&instance->timeline, host, instance->rate, lag, frames);
  pl_locate(instance->core, position.sample, host->state & V3_PROCESS_CTX_PLAYING);
  return position;
}

static bool run(vst3_instance *instance, vst3_automation *automation,
                struct v3_process_data *data) {
  pl_plugin *core = instance->core;
  struct v3_audio_bus_buffers *in_bus = data->num_input_buses > 0 ? data->inputs : NULL;
  struct v3_audio_bus_buffers *out_bus = data->num_output_buses > 0 ? data->outputs : NULL;
  // Without buses, or without frames, the host is only flushing parameters.
  int32_t frames = in_bus || out_bus ? data->nframes : 0;
  const float *const in[2] = {input(in_bus, 0), input(in_bus, 1)};
  float *const out[2] = {channel(out_bus, 0), channel(out_bus, 1)};

  pl_begin_block(core, frames);
  vst3_position position = locate(instance, data->ctx, frames);
  for (int32_t done = 0, end; done < frames; done = end) {
    int32_t next = vst3_automation_apply(automation, core, done);
    if (done == position.jump_at)
      pl_locate(core, position.after_jump, true);
    else if (done < position.jump_at && position.jump_at < next)
      next = position.jump_at;
    end = next < frames ? next : frames;
    pl_process(core, in, out, done, end - done);
  }
  vst3_automation_apply(automation, core, INT32_MAX); // those of a block without frames

  if (out_bus && frames > 0)
    flag_silence(out_bus, frames);
  return pl_end_block(core);
}

// [audio]
static v3_result process(void *self, struct v3_process_data *data) {
  vst3_instance *instance = com_owner(self);
  if (!data || data->nframes < 0 ||
      (data->nframes > 0 && data->symbolic_sample_size != V3_SAMPLE_32))
    return V3_INVALID_ARG;

  vst3_automation automation;
  vst3_note_block(instance);
  vst3_drop_untimed(instance);
  vst3_automation_begin(&automation, instance, data->input_params, data->nframes);
  if (!instance->active) { // some hosts flush parameters even now
    vst3_automation_apply(&automation, instance->core, INT32_MAX);
    return data->nframes == 0 ? V3_OK : V3_NOT_INITIALIZED;
  }

  // Many hosts read a new latency without reactivating the plugin, so it switches by itself.
  int latency = instance->notices.read_latency;
  if (latency != instance->active_latency) {
    pl_deactivate(instance->core);
    vst3_activate(instance, latency);
  }
  pl_set_offline(instance->core, instance->offline || data->process_mode == V3_OFFLINE);
  bool processed = run(instance, &automation, data);
  if (data->nframes > 0)
    instance->programs.played = true;
  return processed ? V3_OK : V3_INTERNAL_ERR;
}

const struct v3_audio_processor vst3_processor_methods = {
    COM_METHODS,
    .set_bus_arrangements = set_bus_arrangements,
    .get_bus_arrangement = get_bus_arrangement,
    .can_process_sample_size = can_process_sample_size,
    .get_latency_samples = get_latency_samples,
    .setup_processing = setup_processing,
    .set_processing = set_processing,
    .process = process,
    .get_tail_samples = get_tail_samples,
};

// The position in samples comes unasked. [main]
static uint32_t get_process_context_requirements(void *self) {
  return V3_PROCESS_CTX_NEED_TRANSPORT_STATE;
}

const struct v3_process_context_requirements vst3_context_methods = {
    COM_METHODS,
    .get_process_context_requirements = get_process_context_requirements,
};
