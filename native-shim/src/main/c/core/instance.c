// What both the host's calls and the supervisor need to know of an instance.
#include "core/instance.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static pl_format reported_format(const pl_plugin *plugin, double rate) {
  return plugin->active ? pl_format_of(plugin->rate, plugin->latency_choice)
                        : pl_format_of(rate, (int)plugin->values[PL_PARAM_LATENCY]);
}

bool pl_rate_is_supported(const pl_plugin *plugin) {
  return reported_format(plugin, plugin->rate).supported;
}

uint32_t pl_latency(const pl_plugin *plugin, double rate) {
  return reported_format(plugin, rate).latency;
}

uint32_t pl_tail(const pl_plugin *plugin, double rate) {
  return reported_format(plugin, rate).tail;
}

void pl_set_extras(pl_plugin *plugin, const pl_extra_state *extras) {
  if (strcmp(extras->side_path, plugin->extras.side_path) != 0 ||
      extras->side_offset != plugin->extras.side_offset)
    plugin->side_serial++;
  plugin->extras = *extras;
  plugin->extras_serial++;
}

const pl_extra_state *pl_current_extras(pl_plugin *plugin) {
  const pl_preset *preset = atomic_exchange(&plugin->preset_loaded, NULL);
  if (preset) {
    snprintf(plugin->extras.preset_name, PL_NAME_SIZE, "%s", preset->name);
    plugin->extras_serial++;
  }
  return &plugin->extras;
}

double pl_window_scale(const pl_window *window) {
  return window->scale > 0 ? window->scale : 1;
}

pl_size pl_window_fit(const pl_window *window, double width, double height) {
  double scale = pl_window_scale(window);
  return (pl_size){(uint32_t)lround(fmin(fmax(width, PL_MIN_WIDTH * scale), PL_LONGEST_SIDE)),
                   (uint32_t)lround(fmin(fmax(height, PL_MIN_HEIGHT * scale), PL_LONGEST_SIDE))};
}
