// The CLAP adapter over the core.
#pragma once

#include "clap/preset_abi.h"
#include "core/plugin.h"

#include <stdatomic.h>

typedef struct {
  clap_plugin_t plugin;
  pl_plugin *core;
  double rate;
  uint32_t told_latency, told_tail; // 0 until the host may know them
  bool has_gui;
  clap_id port_config;
  bool part_unused[PL_PARTS];

  const clap_host_t *host;
  _Atomic bool callback_requested;
  // Each is null if the host lacks it.
  const clap_host_params_t *host_params;
  const clap_host_latency_t *host_latency;
  const clap_host_state_t *host_state;
  const clap_host_gui_t *host_gui;
  const pl_clap_host_tail *host_tail;
  const pl_clap_host_preset_load *host_presets;
  const pl_clap_host_menu *host_menu;

  // For a parameter with a knob, the value that the host last had of each.
  _Atomic double told[PL_SCALES][PL_PARAM_COUNT];

  // An edit that the host had no room for. [audio, or main while inactive]
  pl_edit unsent;
  bool has_unsent;
} pl_clap;

static inline pl_clap *pl_clap_of(const clap_plugin_t *plugin) {
  return plugin->plugin_data;
}

extern const clap_plugin_descriptor_t pl_clap_descriptor;
extern const clap_plugin_params_t pl_clap_params;
extern const clap_plugin_gui_t pl_clap_gui;
extern const clap_plugin_audio_ports_t pl_clap_ports;
extern const pl_clap_port_configs pl_clap_configs;
extern const pl_clap_port_config_info pl_clap_config_info;
extern const pl_clap_port_activation pl_clap_activation;
extern const pl_clap_remote_controls pl_clap_remote_pages;
extern const pl_clap_preset_factory pl_clap_presets;
extern const pl_clap_preset_load pl_clap_preset_loader;

const clap_plugin_t *pl_clap_create(const clap_host_t *host);
const void *pl_clap_extension(const clap_plugin_t *plugin, const char *id);
clap_process_status pl_clap_process(const clap_plugin_t *plugin, const clap_process_t *process);

// CLAP has no tapers, and the frequencies were released in hertz, which puts 180 Hz at 1 % of a
// host's control. So each has a second id, its knob, for the same value as a fraction of its
// octaves.
bool pl_clap_has_knob(uint32_t index);
clap_id pl_clap_id(uint32_t index, pl_scale scale);

// Carries out an event that sets or modulates a parameter, at once or from the next block.
void pl_clap_apply(pl_clap *clap, const clap_event_header_t *event, bool in_block);

// Passes the user's gestures to the host.
void pl_clap_send_edits(pl_clap *clap, const clap_output_events_t *out);

// Keeps the host's two views of each frequency in step.
void pl_clap_send_knobs(pl_clap *clap, const clap_output_events_t *out, uint32_t time);

// After a load. [main]
void pl_clap_rescan_values(pl_clap *clap);
