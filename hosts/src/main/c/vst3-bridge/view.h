// The bridge's editor. All on the main thread.
#pragma once

#include "clap/abi.h"
#include "vst3-host/session.h"

const clap_plugin_gui_t *bridge_gui(session *vst3, const clap_host_t *host);

// Runs the view's timer, whose ticks ask the CLAP host for its main thread.
void bridge_tick(void);
