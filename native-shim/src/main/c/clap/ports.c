// The main input and output, mono or stereo, and then a stereo output for each part. All [main].
#include "clap/adapter.h"

#include <stdio.h>

static const struct {
  const char *name;
  uint32_t in, out;
} CONFIGS[] = {{"Stereo", 2, 2}, {"Mono", 1, 1}, {"Mono to stereo", 1, 2}};

enum { CONFIG_COUNT = sizeof CONFIGS / sizeof *CONFIGS };

static const char *type_of(uint32_t channels) {
  return channels == 1 ? CLAP_PORT_MONO : CLAP_PORT_STEREO;
}

static uint32_t count_ports(const clap_plugin_t *plugin, bool is_input) {
  return is_input ? 1 : 1 + PL_PARTS;
}

static bool get_port_of(const clap_plugin_t *plugin, clap_id config, uint32_t index, bool is_input,
                        clap_audio_port_info_t *info) {
  if (config >= CONFIG_COUNT || index >= count_ports(plugin, is_input))
    return false;
  uint32_t in = CONFIGS[config].in, out = CONFIGS[config].out;
  uint32_t channels = index > 0 ? 2 : is_input ? in : out;
  *info = (clap_audio_port_info_t){.id = index,
                                   .flags = index == 0 ? CLAP_AUDIO_PORT_IS_MAIN : 0,
                                   .channel_count = channels,
                                   .port_type = type_of(channels),
                                   .in_place_pair = index == 0 && in == out ? 0 : CLAP_INVALID_ID};
  snprintf(info->name, sizeof info->name, "%s",
           is_input     ? "Input"
           : index == 0 ? "Output"
                        : pl_part_name(index - 1));
  return true;
}

static clap_id current_config(const clap_plugin_t *plugin) {
  return pl_clap_of(plugin)->port_config;
}

static bool get_port(const clap_plugin_t *plugin, uint32_t index, bool is_input,
                     clap_audio_port_info_t *info) {
  return get_port_of(plugin, current_config(plugin), index, is_input, info);
}

static uint32_t count_configs(const clap_plugin_t *plugin) {
  return CONFIG_COUNT;
}

static bool get_config(const clap_plugin_t *plugin, uint32_t index, pl_clap_port_config *config) {
  if (index >= CONFIG_COUNT)
    return false;
  uint32_t in = CONFIGS[index].in, out = CONFIGS[index].out;
  *config = (pl_clap_port_config){
      index, "", 1, count_ports(plugin, false), true, in, type_of(in), true, out, type_of(out)};
  snprintf(config->name, sizeof config->name, "%s", CONFIGS[index].name);
  return true;
}

static bool select_config(const clap_plugin_t *plugin, clap_id config) {
  pl_clap *clap = pl_clap_of(plugin);
  if (config >= CONFIG_COUNT)
    return false;
  clap->port_config = config;
  for (int part = 0; part < PL_PARTS; part++)
    clap->part_unused[part] = false;
  return true;
}

static bool can_while_processing(const clap_plugin_t *plugin) {
  return true;
}

// [audio while active]
static bool set_active(const clap_plugin_t *plugin, bool is_input, uint32_t index, bool active,
                       uint32_t sample_size) {
  if (index >= count_ports(plugin, is_input))
    return false;
  if (index > 0)
    pl_clap_of(plugin)->part_unused[index - 1] = !active;
  return true;
}

const clap_plugin_audio_ports_t pl_clap_ports = {count_ports, get_port};
const pl_clap_port_configs pl_clap_configs = {count_configs, get_config, select_config};
const pl_clap_port_config_info pl_clap_config_info = {current_config, get_port_of};
const pl_clap_port_activation pl_clap_activation = {can_while_processing, set_active};
