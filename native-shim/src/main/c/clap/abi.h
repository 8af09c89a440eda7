// CLAP's headers, and what the packaged set lacks of CLAP 1.2.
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

enum { PL_CLAP_PARAM_IS_ENUM = 1 << 16 };

#define PL_CLAP_REMOTE_CONTROLS "clap.remote-controls/2"
enum { PL_CLAP_PAGE_SIZE = 8 };

typedef struct {
  char section[CLAP_NAME_SIZE];
  clap_id id;
  char name[CLAP_NAME_SIZE];
  clap_id params[PL_CLAP_PAGE_SIZE];
  bool is_for_preset;
} pl_clap_page;

typedef struct {
  uint32_t (*count)(const clap_plugin_t *plugin);
  bool (*get)(const clap_plugin_t *plugin, uint32_t index, pl_clap_page *page);
} pl_clap_remote_controls;

#define PL_CLAP_CONTEXT_MENU "clap.context-menu/1"
enum { PL_CLAP_MENU_OF_PARAM = 1 };

typedef struct {
  uint32_t kind;
  clap_id id;
} pl_clap_menu_target;

typedef struct {
  bool (*populate)(const clap_host_t *host, const pl_clap_menu_target *target, const void *builder);
  bool (*perform)(const clap_host_t *host, const pl_clap_menu_target *target, clap_id action);
  bool (*can_popup)(const clap_host_t *host);
  bool (*popup)(const clap_host_t *host, const pl_clap_menu_target *target, int32_t screen,
                int32_t x, int32_t y);
} pl_clap_host_menu;
