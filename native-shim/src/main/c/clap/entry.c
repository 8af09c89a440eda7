// The library's entry point and its factories. All [thread-safe].
#include "clap/adapter.h"

#include <string.h>

static uint32_t count_plugins(const clap_plugin_factory_t *factory) {
  return 1;
}

static const clap_plugin_descriptor_t *describe(const clap_plugin_factory_t *factory,
                                                uint32_t index) {
  return index == 0 ? &pl_clap_descriptor : NULL;
}

static const clap_plugin_t *create(const clap_plugin_factory_t *factory, const clap_host_t *host,
                                   const char *id) {
  bool ours = id && strcmp(id, PL_CLAP_ID) == 0;
  return ours && host && clap_version_is_compatible(host->clap_version) ? pl_clap_create(host)
                                                                        : NULL;
}

static bool init(const char *path) {
  return true;
}

static void deinit(void) {}

static const void *get_factory(const char *id) {
  static const clap_plugin_factory_t factory = {count_plugins, describe, create};
  if (id && strcmp(id, PL_CLAP_PRESET_FACTORY) == 0)
    return &pl_clap_presets;
  return id && strcmp(id, CLAP_PLUGIN_FACTORY_ID) == 0 ? &factory : NULL;
}

CLAP_EXPORT const clap_plugin_entry_t clap_entry = {CLAP_VERSION_INIT, init, deinit, get_factory};
