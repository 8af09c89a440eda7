// An instance's life cycle.
#include "clap/adapter.h"

#include <stdlib.h>

const clap_plugin_descriptor_t pl_clap_descriptor = {
    .clap_version = CLAP_VERSION_INIT,
    .id = PL_CLAP_ID,
    .name = "Panlens",
    .vendor = "Panlens",
    .url = "",
    .manual_url = "",
    .support_url = "",
    .version = PL_VERSION,
    .description = "Turns up, solos or moves the sounds of a stereo mix by their position",
    .features = (const char *[]){CLAP_PLUGIN_FEATURE_AUDIO_EFFECT, CLAP_PLUGIN_FEATURE_MASTERING,
                                 CLAP_PLUGIN_FEATURE_RESTORATION, CLAP_PLUGIN_FEATURE_STEREO,
                                 CLAP_PLUGIN_FEATURE_MONO, NULL},
};

// [the supervisor's thread]
static void wake(void *context) {
  pl_clap *clap = context;
  if (!atomic_exchange(&clap->callback_requested, true))
    clap->host->request_callback(clap->host);
}

// [main]
static bool init(const clap_plugin_t *plugin) {
  pl_clap *clap = pl_clap_of(plugin);
  const clap_host_t *host = clap->host;
  clap->host_params = host->get_extension(host, CLAP_EXT_PARAMS);
  clap->host_latency = host->get_extension(host, CLAP_EXT_LATENCY);
  clap->host_state = host->get_extension(host, CLAP_EXT_STATE);
  clap->host_gui = host->get_extension(host, CLAP_EXT_GUI);
  clap->host_tail = host->get_extension(host, PL_CLAP_TAIL);
  clap->host_presets = host->get_extension(host, PL_CLAP_PRESET_LOAD);
  clap->host_menu = host->get_extension(host, PL_CLAP_CONTEXT_MENU);
  return true;
}

// [main]
static void destroy(const clap_plugin_t *plugin) {
  pl_clap *clap = pl_clap_of(plugin);
  pl_destroy(clap->core);
  free(clap);
}

// [main] This is the only place where CLAP lets the latency change.
static bool activate(const clap_plugin_t *plugin, double rate, uint32_t least, uint32_t most) {
  pl_clap *clap = pl_clap_of(plugin);
  if (!pl_activate(clap->core, rate))
    return false;
  clap->rate = rate;
  uint32_t latency = pl_latency(clap->core, rate);
  bool changed = clap->told_latency && latency != clap->told_latency;
  clap->told_latency = latency; // first, because Qtractor answers by activating again at once
  if (changed && clap->host_latency)
    clap->host_latency->changed(clap->host);
  return true;
}

// [main]
static void deactivate(const clap_plugin_t *plugin) {
  pl_deactivate(pl_clap_of(plugin)->core);
}

// [audio]
static bool start_processing(const clap_plugin_t *plugin) {
  return true;
}

// [audio]
static void stop_processing(const clap_plugin_t *plugin) {}

// [audio]
static void reset(const clap_plugin_t *plugin) {
  pl_reset(pl_clap_of(plugin)->core);
}

// [main]
static void on_main_thread(const clap_plugin_t *plugin) {
  pl_clap *clap = pl_clap_of(plugin);
  const clap_host_t *host = clap->host;
  clap->callback_requested = false;
  uint32_t notifications = pl_take_notifications(clap->core);
  if (notifications & PL_NOTIFY_EDITS) {
    if (clap->host_params)
      clap->host_params->request_flush(host);
    else
      host->request_process(host);
  }
  if (notifications & PL_NOTIFY_DIRTY && clap->host_state)
    clap->host_state->mark_dirty(host);
  if (notifications & PL_NOTIFY_RESIZE && clap->host_gui && clap->has_gui) {
    pl_size size = pl_editor_wanted_size(clap->core);
    if (clap->host_gui->request_resize(host, size.width, size.height))
      pl_editor_resize(clap->core, size);
  }
  if (notifications & PL_NOTIFY_MENU && clap->host_menu && clap->has_gui) {
    pl_menu menu = pl_editor_wanted_menu(clap->core);
    pl_clap_menu_target target = {PL_CLAP_MENU_OF_PARAM, pl_clap_id(menu.index, PL_PLAIN)};
    clap->host_menu->popup(host, &target, 0, menu.x, menu.y);
  }
  if (notifications & PL_NOTIFY_LATENCY)
    host->request_restart(host);
}

const clap_plugin_t *pl_clap_create(const clap_host_t *host) {
  pl_clap *clap = calloc(1, sizeof *clap);
  if (!clap || !(clap->core = pl_create(wake, clap))) {
    free(clap);
    return NULL;
  }
  clap->host = host;
  clap->rate = 48000;
  for (int i = 0; i < PL_PARAM_COUNT; i++)
    clap->told[PL_PLAIN][i] = clap->told[PL_FRACTION][i] = pl_params[i].initial;
  clap->plugin = (clap_plugin_t){
      .desc = &pl_clap_descriptor,
      .plugin_data = clap,
      .init = init,
      .destroy = destroy,
      .activate = activate,
      .deactivate = deactivate,
      .start_processing = start_processing,
      .stop_processing = stop_processing,
      .reset = reset,
      .process = pl_clap_process,
      .get_extension = pl_clap_extension,
      .on_main_thread = on_main_thread,
  };
  return &clap->plugin;
}
