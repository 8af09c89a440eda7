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

#define PL_CLAP_PORT_CONFIGS "clap.audio-ports-config"
#define PL_CLAP_PORT_CONFIG_INFO "clap.audio-ports-config-info/1"
#define PL_CLAP_PORT_ACTIVATION "clap.audio-ports-activation/2"

typedef struct {
  clap_id id;
  char name[CLAP_NAME_SIZE];
  uint32_t input_count, output_count;
  bool has_main_input;
  uint32_t main_input_channels;
  const char *main_input_type;
  bool has_main_output;
  uint32_t main_output_channels;
  const char *main_output_type;
} pl_clap_port_config;

typedef struct {
  uint32_t (*count)(const clap_plugin_t *plugin);
  bool (*get)(const clap_plugin_t *plugin, uint32_t index, pl_clap_port_config *config);
  bool (*select)(const clap_plugin_t *plugin, clap_id config);
} pl_clap_port_configs;

typedef struct {
  clap_id (*current)(const clap_plugin_t *plugin);
  bool (*get)(const clap_plugin_t *plugin, clap_id config, uint32_t index, bool is_input,
              clap_audio_port_info_t *info);
} pl_clap_port_config_info;

typedef struct {
  bool (*can_while_processing)(const clap_plugin_t *plugin);
  bool (*set_active)(const clap_plugin_t *plugin, bool is_input, uint32_t index, bool active,
                     uint32_t sample_size);
} pl_clap_port_activation;
