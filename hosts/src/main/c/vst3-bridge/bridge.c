#include "vst3-bridge/bridge.h"

#include "platform.h"
#include "system.h"
#include "vst3-bridge/view.h"

#include <math.h>

#define QUOTED(name) #name
#define NAME_OF(name) QUOTED(name)

static void *module;
static session *vst3;
static const clap_host_t *clap_host;
static _Atomic bool offline;

static double fraction_of(const clap_event_param_value_t *change) {
  return V3_CALL(vst3->controller, plain_parameter_to_normalised, change->param_id, change->value);
}

static bool get_value(const clap_plugin_t *plugin, clap_id id, double *value) {
  double fraction = V3_CALL(vst3->controller, get_parameter_normalised, id);
  *value = V3_CALL(vst3->controller, normalised_parameter_to_plain, id, fraction);
  return true;
}

// As a VST3 host does: to the controller now, and to the processor with the next block.
static void flush(const clap_plugin_t *plugin, const clap_input_events_t *in,
                  const clap_output_events_t *out) {
  for (uint32_t i = 0; i < in->size(in); i++) {
    const clap_event_param_value_t *change = (const void *)in->get(in, i);
    V3_CALL(vst3->controller, set_parameter_normalised, change->param_id, fraction_of(change));
    changes_add(&vst3->changes, change->param_id, 0, fraction_of(change));
  }
}

static clap_process_status process(const clap_plugin_t *plugin, const clap_process_t *call) {
  const clap_input_events_t *events = call->in_events;
  for (uint32_t i = 0; i < events->size(events); i++) {
    const clap_event_param_value_t *change = (const void *)events->get(events, i);
    double before = V3_CALL(vst3->controller, get_parameter_normalised, change->param_id);
    if (!changes_add_jump(&vst3->changes, change->param_id, (int32_t)change->header.time,
                          fraction_of(change), before))
      return CLAP_PROCESS_ERROR;
  }
  double seconds = (double)call->transport->song_pos_seconds / CLAP_SECTIME_FACTOR;
  vst3->timeline.project_time_in_samples = llround(seconds * vst3->timeline.sample_rate);
  vst3->offline = offline;
  struct v3_audio_bus_buffers in = {2, .channel_buffers_32 = call->audio_inputs->data32};
  struct v3_audio_bus_buffers out = {2, .channel_buffers_32 = call->audio_outputs->data32};
  return session_process_buses(vst3, &in, &out, (int32_t)call->frames_count) == V3_OK
             ? CLAP_PROCESS_CONTINUE
             : CLAP_PROCESS_ERROR;
}

static uint32_t get_latency(const clap_plugin_t *plugin) {
  return V3_CALL(vst3->processor, get_latency_samples);
}

static bool set_render_mode(const clap_plugin_t *plugin, int32_t mode) {
  offline = mode == PL_CLAP_OFFLINE;
  return true;
}

static const void *get_extension(const clap_plugin_t *plugin, const char *id) {
  static const clap_plugin_params_t params = {.get_value = get_value, .flush = flush};
  static const clap_plugin_latency_t latency = {get_latency};
  static const pl_clap_render render = {.set = set_render_mode};
  return strcmp(id, CLAP_EXT_PARAMS) == 0    ? (const void *)&params
         : strcmp(id, CLAP_EXT_LATENCY) == 0 ? (const void *)&latency
         : strcmp(id, PL_CLAP_RENDER) == 0   ? (const void *)&render
         : strcmp(id, CLAP_EXT_GUI) == 0     ? (const void *)bridge_gui(vst3, clap_host)
                                             : NULL;
}

static bool init(const clap_plugin_t *plugin) {
  void *(*get_factory)(void) = find_symbol(module, "GetPluginFactory");
  return (vst3 = session_open(get_factory(), clap_host->name));
}

static void destroy(const clap_plugin_t *plugin) {
  session_close(vst3);
}

static bool activate(const clap_plugin_t *plugin, double rate, uint32_t least, uint32_t most) {
  return session_start(vst3, rate, (int32_t)most, offline);
}

static void deactivate(const clap_plugin_t *plugin) {
  session_stop(vst3);
}

// Activation has done both.
static bool start_processing(const clap_plugin_t *plugin) {
  return true;
}

static void stop_processing(const clap_plugin_t *plugin) {}

static void reset(const clap_plugin_t *plugin) {
  V3_CALL(vst3->processor, set_processing, false);
  V3_CALL(vst3->processor, set_processing, true);
}

static void on_main_thread(const clap_plugin_t *plugin) {
  bridge_tick();
}

static const clap_plugin_t *create(const clap_plugin_factory_t *factory, const clap_host_t *host,
                                   const char *id) {
  static const clap_plugin_t plugin = {NULL,
                                       NULL,
                                       init,
                                       destroy,
                                       activate,
                                       deactivate,
                                       start_processing,
                                       stop_processing,
                                       reset,
                                       process,
                                       get_extension,
                                       on_main_thread};
  clap_host = host;
  return &plugin;
}

static bool enter(const char *path) {
  bool (*function)(void *) = find_symbol(module, NAME_OF(PL_VST3_ENTER));
  return function && function(module);
}

static void leave(void) {
  bool (*function)(void) = find_symbol(module, NAME_OF(PL_VST3_LEAVE));
  if (function)
    function();
}

static const void *get_factory(const char *id) {
  static const clap_plugin_factory_t factory = {.create_plugin = create};
  return &factory;
}

const clap_plugin_entry_t *vst3_as_clap(void *library) {
  static const clap_plugin_entry_t entry = {CLAP_VERSION_INIT, enter, leave, get_factory};
  module = library;
  return find_symbol(library, "GetPluginFactory") ? &entry : NULL;
}
