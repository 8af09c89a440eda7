// CLAP's headers, and the two extensions that the packaged set lacks.
#pragma once

#include <clap/entry.h>
#include <clap/ext/audio-ports.h>
#include <clap/ext/gui.h>
#include <clap/ext/latency.h>
#include <clap/ext/params.h>
#include <clap/ext/state.h>
#include <clap/plugin-factory.h>

#define PL_CLAP_ID "org.panlens.panlens"

#define PL_CLAP_RENDER "clap.render"
enum { PL_CLAP_REALTIME, PL_CLAP_OFFLINE };

typedef struct {
  bool (*has_hard_realtime_requirement)(const clap_plugin_t *plugin);
  bool (*set)(const clap_plugin_t *plugin, int32_t mode);
} pl_clap_render;

#define PL_CLAP_TAIL "clap.tail"

typedef struct {
  uint32_t (*get)(const clap_plugin_t *plugin);
} pl_clap_tail;

typedef struct {
  void (*changed)(const clap_host_t *host);
} pl_clap_host_tail;
