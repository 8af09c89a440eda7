// The small extensions: latency, tail, render mode and state. [main] unless noted.
#include "clap/adapter.h"

#include <string.h>

static uint32_t get_latency(const clap_plugin_t *plugin) {
  pl_clap *clap = pl_clap_of(plugin);
  uint32_t latency = pl_latency(clap->core, clap->rate);
  clap->told_latency = latency; // some hosts ask before the first activation
  return latency;
}

// [main or audio]
static uint32_t get_tail(const clap_plugin_t *plugin) {
  return pl_tail(pl_clap_of(plugin)->core, pl_clap_of(plugin)->rate);
}

static bool needs_real_time(const clap_plugin_t *plugin) {
  return false;
}

static bool set_render_mode(const clap_plugin_t *plugin, int32_t mode) {
  bool known = mode == PL_CLAP_REALTIME || mode == PL_CLAP_OFFLINE;
  if (known)
    pl_set_offline(pl_clap_of(plugin)->core, mode == PL_CLAP_OFFLINE);
  return known;
}

static int64_t write_stream(void *context, const void *bytes, uint64_t size) {
  const clap_ostream_t *stream = context;
  return stream->write(stream, bytes, size);
}

static int64_t read_stream(void *context, void *bytes, uint64_t size) {
  const clap_istream_t *stream = context;
  return stream->read(stream, bytes, size);
}

static bool save(const clap_plugin_t *plugin, const clap_ostream_t *stream) {
  return pl_save(pl_clap_of(plugin)->core, write_stream, (void *)stream);
}

static bool load(const clap_plugin_t *plugin, const clap_istream_t *stream) {
  pl_clap *clap = pl_clap_of(plugin);
  if (!pl_load(clap->core, read_stream, (void *)stream))
    return false;
  pl_clap_rescan_values(clap);
  return true;
}

// [thread-safe]
const void *pl_clap_extension(const clap_plugin_t *plugin, const char *id) {
  static const clap_plugin_latency_t latency = {get_latency};
  static const pl_clap_tail tail = {get_tail};
  static const pl_clap_render render = {needs_real_time, set_render_mode};
  static const clap_plugin_state_t state = {save, load};
  static const struct {
    const char *id;
    const void *functions;
  } extensions[] = {
      {CLAP_EXT_AUDIO_PORTS, &pl_clap_ports},
      {PL_CLAP_PORT_CONFIGS, &pl_clap_configs},
      {PL_CLAP_PORT_CONFIG_INFO, &pl_clap_config_info},
      {PL_CLAP_PORT_ACTIVATION, &pl_clap_activation},
      {CLAP_EXT_LATENCY, &latency},
      {PL_CLAP_TAIL, &tail},
      {PL_CLAP_RENDER, &render},
      {CLAP_EXT_STATE, &state},
      {CLAP_EXT_PARAMS, &pl_clap_params},
      {CLAP_EXT_GUI, &pl_clap_gui},
      {PL_CLAP_REMOTE_CONTROLS, &pl_clap_remote_pages},
      {PL_CLAP_PRESET_LOAD, &pl_clap_preset_loader},
  };
  for (size_t i = 0; id && i < sizeof extensions / sizeof *extensions; i++)
    if (strcmp(id, extensions[i].id) == 0)
      return extensions[i].functions;
  return NULL;
}
