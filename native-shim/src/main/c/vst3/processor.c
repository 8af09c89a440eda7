// IAudioProcessor and IProcessContextRequirements.
#include "core/format.h"
#include "vst3/automation.h"
#include "vst3/buses.h"
#include "vst3/notices.h"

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
  // Without buses, or without frames, the host is only flushing parameters.
  int32_t frames = data->num_input_buses > 0 || data->num_output_buses > 0 ? data->nframes : 0;
  const float *in[2] = {0};
  float *out[2] = {0};
  if (frames > 0)
    vst3_connect(&instance->buses, core, data, in, out);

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

  if (frames > 0)
    vst3_flag_silence(&instance->buses, data);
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
    .set_bus_arrangements = vst3_set_bus_arrangements,
    .get_bus_arrangement = vst3_get_bus_arrangement,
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
