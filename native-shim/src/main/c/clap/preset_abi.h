// CLAP 1.2's preset discovery and preset loading, which the packaged headers lack.
#pragma once

#include "clap/abi.h"

#define PL_CLAP_PRESET_FACTORY "clap.preset-discovery-factory/2"
#define PL_CLAP_PRESET_LOAD "clap.preset-load/2"

enum { PL_CLAP_IN_FILE, PL_CLAP_IN_PLUGIN };
enum { PL_CLAP_FACTORY_CONTENT = 1 << 0, PL_CLAP_USER_CONTENT = 1 << 1 };

typedef struct {
  const char *abi, *id;
} pl_clap_plugin_id;

// The host's table goes on with calls that Panlens does not make.
typedef struct pl_clap_receiver pl_clap_receiver;
struct pl_clap_receiver {
  void *data;
  void (*on_error)(const pl_clap_receiver *self, int32_t os_error, const char *message);
  bool (*begin_preset)(const pl_clap_receiver *self, const char *name, const char *key);
  void (*add_plugin_id)(const pl_clap_receiver *self, const pl_clap_plugin_id *id);
  void (*set_soundpack_id)(const pl_clap_receiver *self, const char *id);
  void (*set_flags)(const pl_clap_receiver *self, uint32_t flags);
  void (*add_creator)(const pl_clap_receiver *self, const char *creator);
  void (*set_description)(const pl_clap_receiver *self, const char *description);
};

typedef struct {
  const char *name, *description, *extension;
} pl_clap_file_type;

typedef struct {
  uint32_t flags;
  const char *name;
  uint32_t kind;
  const char *path;
} pl_clap_location;

// So does this one.
typedef struct pl_clap_indexer pl_clap_indexer;
struct pl_clap_indexer {
  clap_version_t clap_version;
  const char *name, *vendor, *url, *version;
  void *data;
  bool (*declare_file_type)(const pl_clap_indexer *self, const pl_clap_file_type *type);
  bool (*declare_location)(const pl_clap_indexer *self, const pl_clap_location *location);
};

typedef struct {
  clap_version_t clap_version;
  const char *id, *name, *vendor;
} pl_clap_provider_descriptor;

typedef struct pl_clap_provider pl_clap_provider;
struct pl_clap_provider {
  const pl_clap_provider_descriptor *descriptor;
  const void *data;
  bool (*init)(const pl_clap_provider *self);
  void (*destroy)(const pl_clap_provider *self);
  bool (*get_metadata)(const pl_clap_provider *self, uint32_t kind, const char *path,
                       const pl_clap_receiver *receiver);
  const void *(*get_extension)(const pl_clap_provider *self, const char *id);
};

typedef struct pl_clap_preset_factory pl_clap_preset_factory;
struct pl_clap_preset_factory {
  uint32_t (*count)(const pl_clap_preset_factory *self);
  const pl_clap_provider_descriptor *(*get_descriptor)(const pl_clap_preset_factory *self,
                                                       uint32_t index);
  const pl_clap_provider *(*create)(const pl_clap_preset_factory *self,
                                    const pl_clap_indexer *indexer, const char *id);
};

typedef struct {
  bool (*from_location)(const clap_plugin_t *plugin, uint32_t kind, const char *path,
                        const char *key);
} pl_clap_preset_load;

typedef struct {
  void (*on_error)(const clap_host_t *host, uint32_t kind, const char *path, const char *key,
                   int32_t os_error, const char *message);
  void (*loaded)(const clap_host_t *host, uint32_t kind, const char *path, const char *key);
} pl_clap_host_preset_load;
