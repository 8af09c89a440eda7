// The factory's presets and the user's, for the host's browser.
//
// The factory's are offered as the bundle's files, since clap-validator 0.4.1 deadlocks at the
// second preset of any one location. Only a library outside a bundle lists those that it holds.
#include "clap/adapter.h"
#include "core/command.h"
#include "core/preset_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// ---- Discovery: any thread, one at a time for a provider ----

static const pl_clap_provider_descriptor DESCRIPTOR = {CLAP_VERSION_INIT, PL_CLAP_ID ".presets",
                                                       "Panlens presets", "Panlens"};

static bool find_factory_files(char folder[PL_PATH_SIZE]) {
  char resources[PL_PATH_SIZE];
  pl_find_resources(resources);
  return snprintf(folder, PL_PATH_SIZE, "%s/presets", resources) < PL_PATH_SIZE &&
         pl_file_exists(folder);
}

// clap-validator 0.4.1 takes only a path that starts with a slash, even on Windows. It gets the
// same folder spelt as a device's path, which other hosts might not understand.
static void declare_folder(const pl_clap_indexer *indexer, uint32_t flags, const char *name,
                           const char *folder) {
  char path[PL_PATH_SIZE + sizeof "//./"];
  bool respelt = *folder != '/' && indexer->name && strcmp(indexer->name, "clap-validator") == 0;
  snprintf(path, sizeof path, "%s%s", respelt ? "//./" : "", folder);
  indexer->declare_location(indexer, &(pl_clap_location){flags, name, PL_CLAP_IN_FILE, path});
}

static bool init(const pl_clap_provider *provider) {
  const pl_clap_indexer *indexer = provider->data;
  indexer->declare_file_type(indexer,
                             &(pl_clap_file_type){"Panlens preset", "", PL_PRESET_EXTENSION});
  indexer->declare_location(
      indexer, &(pl_clap_location){PL_CLAP_FACTORY_CONTENT, "Built in", PL_CLAP_IN_PLUGIN, NULL});
  char folder[PL_PATH_SIZE];
  if (find_factory_files(folder))
    declare_folder(indexer, PL_CLAP_FACTORY_CONTENT, "Factory presets", folder);
  if (pl_preset_folder(folder) && pl_file_exists(folder))
    declare_folder(indexer, PL_CLAP_USER_CONTENT, "User presets", folder);
  return true;
}

static void destroy(const pl_clap_provider *provider) {
  free((void *)provider);
}

// False if the host wants no more.
static bool describe(const pl_clap_receiver *receiver, const pl_preset *preset, const char *key) {
  if (!receiver->begin_preset(receiver, preset->name, key))
    return false;
  receiver->add_plugin_id(receiver, &(pl_clap_plugin_id){"clap", PL_CLAP_ID});
  if (*preset->description)
    receiver->set_description(receiver, preset->description);
  return true;
}

static bool get_metadata(const pl_clap_provider *provider, uint32_t kind, const char *path,
                         const pl_clap_receiver *receiver) {
  if (kind == PL_CLAP_IN_PLUGIN) {
    char folder[PL_PATH_SIZE];
    int listed = find_factory_files(folder) ? 1 : PL_PRESET_COUNT; // "Default" has no file
    for (int i = 0; i < listed && describe(receiver, &pl_presets[i], pl_presets[i].id);)
      i++;
    return true;
  }
  pl_preset_file file;
  char fault[PL_FAULT_SIZE];
  if (!pl_preset_read(path ?: "", &file, fault)) {
    receiver->on_error(receiver, 0, fault);
    return false;
  }
  describe(receiver, &file.preset, NULL);
  return true;
}

static const void *get_extension(const pl_clap_provider *provider, const char *id) {
  return NULL;
}

static uint32_t count(const pl_clap_preset_factory *factory) {
  return 1;
}

static const pl_clap_provider_descriptor *get_descriptor(const pl_clap_preset_factory *factory,
                                                         uint32_t index) {
  return index == 0 ? &DESCRIPTOR : NULL;
}

static const pl_clap_provider *create(const pl_clap_preset_factory *factory,
                                      const pl_clap_indexer *indexer, const char *id) {
  bool ours = indexer && id && strcmp(id, DESCRIPTOR.id) == 0;
  pl_clap_provider *provider = ours ? malloc(sizeof *provider) : NULL;
  if (provider)
    *provider =
        (pl_clap_provider){&DESCRIPTOR, indexer, init, destroy, get_metadata, get_extension};
  return provider;
}

const pl_clap_preset_factory pl_clap_presets = {count, get_descriptor, create};

// ---- Loading: [main] ----

static const pl_preset *find_factory_preset(const char *key) {
  for (int i = 0; key && i < PL_PRESET_COUNT; i++)
    if (strcmp(key, pl_presets[i].id) == 0)
      return &pl_presets[i];
  return NULL;
}

static bool from_location(const clap_plugin_t *plugin, uint32_t kind, const char *path,
                          const char *key) {
  pl_clap *clap = pl_clap_of(plugin);
  pl_preset_file file;
  char fault[PL_FAULT_SIZE] = "there is no such factory preset";
  const pl_preset *preset = kind == PL_CLAP_IN_PLUGIN ? find_factory_preset(key)
                            : pl_preset_read(path ?: "", &file, fault) ? &file.preset
                                                                       : NULL;
  if (!preset) {
    if (clap->host_presets)
      clap->host_presets->on_error(clap->host, kind, path, key, 0, fault);
    return false;
  }
  pl_load_passing_preset(clap->core, preset);
  pl_clap_rescan_values(clap);
  if (clap->host_presets)
    clap->host_presets->loaded(clap->host, kind, path, key);
  return true;
}

const pl_clap_preset_load pl_clap_preset_loader = {from_location};
