// An instance's life, as the host leads it.
#include "core/fork.h"
#include "core/supervisor.h"

#include <math.h>
#include <stdlib.h>

// Two rings of input, and two of the faders.
#define DELAY_SIZE sizeof(float[2 + PL_FADER_ARRAYS][PL_MAX_CAPACITY])

pl_plugin *pl_create(void (*wake)(void *context), void *context) {
  pl_plugin *plugin = calloc(1, sizeof *plugin);
  if (!plugin)
    return NULL;
  pl_audio *audio = &plugin->audio;
  plugin->lock = pl_mutex_create();
  // Both are only address space until an activation touches them.
  audio->link.shared = pl_shared_create("panlens-audio", sizeof(pl_audio_memory));
  audio->delay[0] = pl_pages_create(DELAY_SIZE);
  if (!plugin->lock || !audio->link.shared || !audio->delay[0]) {
    pl_destroy(plugin);
    return NULL;
  }
  plugin->wake = wake;
  plugin->context = context;
  plugin->forks = pl_forks();
  audio->link.memory = pl_shared_base(audio->link.shared);
  audio->delay[1] = audio->delay[0] + PL_MAX_CAPACITY;
  for (int i = 0; i < PL_FADER_ARRAYS; i++)
    audio->faders.arrays[i] = audio->delay[0] + (2 + i) * PL_MAX_CAPACITY;
  for (int i = 0; i < PL_PARAM_COUNT; i++)
    plugin->values[i] = pl_params[i].initial;
  plugin->rate = 48000;
  plugin->audition = -1;
  plugin->song_seconds = NAN;
  plugin->engine_state = PL_ENGINE_STARTING;
  plugin->window.size = plugin->window.wanted = (pl_size){PL_DEFAULT_WIDTH, PL_DEFAULT_HEIGHT};
  return plugin;
}

void pl_destroy(pl_plugin *plugin) {
  plugin->ending = true;
  if (plugin->supervisor)
    pl_thread_join(plugin->supervisor);
  pl_pane_free(plugin->pane);
  pl_shared_free(plugin->editor_memory);
  pl_pages_free(plugin->audio.delay[0], DELAY_SIZE);
  pl_shared_free(plugin->audio.link.shared);
  pl_mutex_free(plugin->lock);
  free(plugin);
}

// For every `latency`, since under VST3 the audio thread may be the one to change it.
static void make_resident(pl_audio *audio, double rate) {
  uint32_t capacity = 0;
  for (int choice = 0; choice < PL_LATENCY_CHOICES; choice++)
    if (pl_format_of(rate, choice).capacity > capacity)
      capacity = pl_format_of(rate, choice).capacity;
  if (capacity <= audio->resident_capacity)
    return;
  audio->resident_capacity = capacity;
  pl_audio_memory *memory = audio->link.memory;
  pl_make_resident(memory, offsetof(pl_audio_memory, input));
  for (int c = 0; c < 2; c++) {
    pl_make_resident(memory->input[c], capacity * sizeof(float));
    pl_make_resident(memory->output[c], capacity * sizeof(float));
    pl_make_resident(audio->delay[c], capacity * sizeof(float));
  }
  for (int i = 0; i < PL_FADER_ARRAYS; i++)
    pl_make_resident(audio->faders.arrays[i], capacity * sizeof(float));
}

bool pl_activate(pl_plugin *plugin, double rate) {
  return pl_activate_with(plugin, rate, (int)plugin->values[PL_PARAM_LATENCY]);
}

bool pl_activate_with(pl_plugin *plugin, double rate, int latency_choice) {
  if (!(rate >= 1 && rate <= 1e9))
    return false;
  pl_notice_fork(plugin);
  pl_format format = pl_format_of(rate, latency_choice);
  make_resident(&plugin->audio, rate);
  pl_audio_start(plugin, format);
  plugin->rate = rate;
  plugin->latency_choice = format.choice;
  plugin->activations++;
  plugin->active = true;
  if (!pl_supervise(plugin))
    plugin->engine_state = PL_ENGINE_FAILED;
  return true;
}

void pl_deactivate(pl_plugin *plugin) {
  plugin->active = false;
}

void pl_set_offline(pl_plugin *plugin, bool offline) {
  plugin->offline = offline;
}

void pl_set_early_automation(pl_plugin *plugin, bool early_automation) {
  plugin->early_automation = early_automation;
}

void pl_reset(pl_plugin *plugin) {
  plugin->reset_wanted = true;
}

uint32_t pl_take_notifications(pl_plugin *plugin) {
  uint32_t notifications = atomic_exchange(&plugin->notifications, 0);
  // The host may have reactivated the plugin by itself since.
  if (!plugin->active || plugin->values[PL_PARAM_LATENCY] == plugin->latency_choice)
    notifications &= ~PL_NOTIFY_LATENCY;
  return notifications;
}
