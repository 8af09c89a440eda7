// Loading and activating the plugin, and what it may ask of its host.
#include "clap-host/host.h"
#include "vst3-bridge/bridge.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

host_state host = {.audio_lock = PTHREAD_MUTEX_INITIALIZER,
                   .rate = 48000,
                   .block_sizes = {512},
                   .block_size_count = 1};

_Thread_local thread_role role;

static const clap_plugin_entry_t *entry;
static _Atomic bool callback_wanted, restart_wanted, flush_wanted;
static char preset_fault[256];

static void require(bool allowed, const char *call) {
  if (allowed)
    return;
  printf("error the plugin called %s on the wrong thread\n", call);
  fflush(stdout);
  _Exit(1);
}

static void want(_Atomic bool *flag) {
  *flag = true;
  wake_loop();
}

static void request_callback(const clap_host_t *self) {
  want(&callback_wanted);
}

static void request_restart(const clap_host_t *self) {
  want(&restart_wanted);
}

static void request_flush(const clap_host_t *self) {
  require(role != AUDIO_THREAD, __func__);
  want(&flush_wanted);
}

static void rescan(const clap_host_t *self, clap_param_rescan_flags flags) {
  require(role == MAIN_THREAD, __func__);
  puts("event rescan");
}

static void latency_changed(const clap_host_t *self) {
  require(role == MAIN_THREAD, __func__);
  printf("event latency %u\n", latency());
}

static void tail_changed(const clap_host_t *self) {
  require(role == AUDIO_THREAD, __func__);
}

static void mark_dirty(const clap_host_t *self) {
  require(role == MAIN_THREAD, __func__);
  puts("event dirty");
}

static void preset_failed(const clap_host_t *self, uint32_t kind, const char *path, const char *key,
                          int32_t os_error, const char *message) {
  require(role == MAIN_THREAD, __func__);
  snprintf(preset_fault, sizeof preset_fault, "%s", message);
}

static void preset_loaded(const clap_host_t *self, uint32_t kind, const char *path,
                          const char *key) {
  require(role == MAIN_THREAD, __func__);
}

static bool can_popup(const clap_host_t *self) {
  require(role == MAIN_THREAD, __func__);
  return true;
}

static bool popup(const clap_host_t *self, const pl_clap_menu_target *target, int32_t screen,
                  int32_t x, int32_t y) {
  require(role == MAIN_THREAD, __func__);
  printf("event menu %u %d %d\n", target->id, x, y);
  return true;
}

static bool request_resize(const clap_host_t *self, uint32_t width, uint32_t height) {
  require(role == MAIN_THREAD, __func__); // CLAP allows any, but this window does not
  resize_window(width, height);
  printf("event resize %u %u\n", width, height);
  return true;
}

static const void *get_extension(const clap_host_t *self, const char *id) {
  static const clap_host_params_t params = {.rescan = rescan, .request_flush = request_flush};
  static const clap_host_latency_t latency = {latency_changed};
  static const clap_host_state_t state = {mark_dirty};
  static const pl_clap_host_tail tail = {tail_changed};
  static const pl_clap_host_preset_load presets = {preset_failed, preset_loaded};
  static const pl_clap_host_menu menu = {.can_popup = can_popup, .popup = popup};
  static const clap_host_gui_t gui = {.request_resize = request_resize};
  return strcmp(id, CLAP_EXT_PARAMS) == 0        ? (const void *)&params
         : strcmp(id, CLAP_EXT_LATENCY) == 0     ? (const void *)&latency
         : strcmp(id, CLAP_EXT_STATE) == 0       ? (const void *)&state
         : strcmp(id, PL_CLAP_TAIL) == 0         ? (const void *)&tail
         : strcmp(id, PL_CLAP_PRESET_LOAD) == 0  ? (const void *)&presets
         : strcmp(id, PL_CLAP_CONTEXT_MENU) == 0 ? (const void *)&menu
         : strcmp(id, CLAP_EXT_GUI) == 0         ? (const void *)&gui
                                                 : NULL;
}

const char *load_plugin(const char *path, bool as_vst3) {
  static const clap_host_t self = {
      CLAP_VERSION_INIT, NULL,          "panlens-clap-host", "Panlens", "", "1", get_extension,
      request_restart,   request_flush, request_callback};
  role = MAIN_THREAD;
  void *library;
  const char *failure = open_library(path, &library);
  if (failure || !(entry = as_vst3 ? vst3_as_clap(library) : find_symbol(library, "clap_entry")))
    return failure ?: "the library is no plugin of this format";
  const clap_plugin_factory_t *factory =
      entry->init(path) ? entry->get_factory(CLAP_PLUGIN_FACTORY_ID) : NULL;
  host.plugin = factory ? factory->create_plugin(factory, &self, PL_CLAP_ID) : NULL;
  if (!host.plugin || !host.plugin->init(host.plugin))
    return "the library does not make a Panlens";
  host.params = host.plugin->get_extension(host.plugin, CLAP_EXT_PARAMS);
  host.gui = host.plugin->get_extension(host.plugin, CLAP_EXT_GUI);
  return NULL;
}

const char *load_preset(bool from_file, const char *name) {
  const pl_clap_preset_load *presets = host.plugin->get_extension(host.plugin, PL_CLAP_PRESET_LOAD);
  bool loaded = from_file ? presets->from_location(host.plugin, PL_CLAP_IN_FILE, name, NULL)
                          : presets->from_location(host.plugin, PL_CLAP_IN_PLUGIN, NULL, name);
  return loaded ? NULL : preset_fault;
}

void unload_plugin(void) {
  deactivate();
  host.plugin->destroy(host.plugin);
  entry->deinit();
}

// Under the audio lock.
static void set_active(bool active) {
  const clap_plugin_t *plugin = host.plugin;
  if (host.active) {
    plugin->stop_processing(plugin);
    plugin->deactivate(plugin);
  }
  host.active = active && plugin->activate(plugin, host.rate, 1, MAX_BLOCK) &&
                plugin->start_processing(plugin);
}

const char *activate(void) {
  pthread_mutex_lock(&host.audio_lock);
  set_active(true);
  pthread_mutex_unlock(&host.audio_lock);
  return host.active ? NULL : "the plugin refuses to be activated at this rate";
}

void deactivate(void) {
  pthread_mutex_lock(&host.audio_lock);
  set_active(false);
  pthread_mutex_unlock(&host.audio_lock);
}

void flush(const change *changes, size_t count) {
  static event_list events;
  fill_events(&events, changes, count, 0);
  pthread_mutex_lock(&host.audio_lock);
  role = host.active ? AUDIO_THREAD : MAIN_THREAD;
  host.params->flush(host.plugin, &events.list, &printed_events);
  role = MAIN_THREAD;
  pthread_mutex_unlock(&host.audio_lock);
}

void serve_requests(void) {
  if (atomic_exchange(&callback_wanted, false))
    host.plugin->on_main_thread(host.plugin);
  if (atomic_exchange(&flush_wanted, false))
    flush(NULL, 0);
  if (atomic_exchange(&restart_wanted, false) && host.active)
    activate();
}

uint32_t latency(void) {
  const clap_plugin_latency_t *latency = host.plugin->get_extension(host.plugin, CLAP_EXT_LATENCY);
  return latency->get(host.plugin);
}
