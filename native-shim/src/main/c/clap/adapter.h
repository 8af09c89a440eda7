// The CLAP adapter over the core.
#pragma once

#include "clap/abi.h"
#include "core/plugin.h"

#include <stdatomic.h>

typedef struct {
  clap_plugin_t plugin;
  pl_plugin *core;
  double rate;
  uint32_t told_latency, told_tail; // 0 until the host may know them
  bool has_gui;

  const clap_host_t *host;
  _Atomic bool callback_requested;
  // Each is null if the host lacks it.
  const clap_host_params_t *host_params;
  const clap_host_latency_t *host_latency;
  const clap_host_state_t *host_state;
  const clap_host_gui_t *host_gui;
  const pl_clap_host_tail *host_tail;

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

const clap_plugin_t *pl_clap_create(const clap_host_t *host);
const void *pl_clap_extension(const clap_plugin_t *plugin, const char *id);
clap_process_status pl_clap_process(const clap_plugin_t *plugin, const clap_process_t *process);

// The index of the parameter that an event sets, and its value; -1 for any other event.
int pl_clap_value_event(const clap_event_header_t *header, double *value);

// Passes the user's gestures to the host.
void pl_clap_send_edits(pl_clap *clap, const clap_output_events_t *out);
