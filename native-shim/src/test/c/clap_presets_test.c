// HostPresetsTest holds the reading of preset files to the Java parser's.
#include "support/testing.h"

#include "clap/adapter.h"
#include "core/unicode.h"

#include <string.h>

#define SAMPLE "../plugin-core/src/test/resources/org/panlens/preset/version1.preset"

static int presets, faults;
static char last_name[256], last_key[256];

static bool begin_preset(const pl_clap_receiver *self, const char *name, const char *key) {
  snprintf(last_name, sizeof last_name, "%s", name);
  snprintf(last_key, sizeof last_key, "%s", key ?: "");
  return ++presets;
}

static void add_plugin_id(const pl_clap_receiver *self, const pl_clap_plugin_id *id) {
  CHECK(strcmp(id->abi, "clap") == 0 && strcmp(id->id, PL_CLAP_ID) == 0);
}

static void set_description(const pl_clap_receiver *self, const char *text) {
  CHECK(text[strlen(text) - 1] == '.');
}

static void on_error(const pl_clap_receiver *self, int32_t os_error, const char *message) {
  faults += strstr(message, "line 1") != NULL;
}

static void a_host_finds_every_factory_preset_and_a_users_file(void) {
  const pl_clap_preset_factory *factory = clap_entry.get_factory("clap.preset-discovery-factory/2");
  const pl_clap_provider *provider =
      factory->create(factory, &(pl_clap_indexer){0}, factory->get_descriptor(factory, 0)->id);
  pl_clap_receiver receiver = {.on_error = on_error,
                               .begin_preset = begin_preset,
                               .add_plugin_id = add_plugin_id,
                               .set_description = set_description};
  CHECK(provider->get_metadata(provider, PL_CLAP_IN_PLUGIN, NULL, &receiver));
  CHECK(presets == PL_PRESET_COUNT && strcmp(last_key, pl_presets[presets - 1].id) == 0);
  CHECK(provider->get_metadata(provider, PL_CLAP_IN_FILE, SAMPLE, &receiver));
  CHECK(strcmp(last_name, "Guitare à gauche") == 0);
  CHECK(!provider->get_metadata(provider, PL_CLAP_IN_FILE, "src/test/resources/state-1.bin",
                                &receiver));
  CHECK(faults == 1);
  provider->destroy(provider);
}

static bool name_reads_as(const char *written, const char *expected) {
  char path[PL_PATH_SIZE], fault[PL_FAULT_SIZE];
  FILE *out = pl_log_path(path, "unnamed.preset") ? fopen(path, "wb") : NULL;
  CHECK(out);
  fprintf(out, "format = 1\nzone1.name = Voice\nname = %s\nzone4.name = \"#1\"\n", written);
  fclose(out);
  pl_preset_file file;
  return pl_preset_read(path, &file, fault) && strcmp(file.name, expected) == 0;
}

static void a_name_loses_only_the_quotes_round_all_of_it(void) {
  CHECK(name_reads_as("\"Guitar up\"", "Guitar up") && name_reads_as("' Guitar up' ", "Guitar up"));
  CHECK(name_reads_as("“Guitar up”  # mine", "Guitar up"));
  CHECK(name_reads_as("\"\"\"Heroes\"\"\"", "\"Heroes\"") && name_reads_as("\"Don't\"", "Don't"));
  CHECK(name_reads_as("\"\"", "unnamed"));
  const char *const KEPT[] = {"\"A\" and \"B\"", "12\" mix", "\"Heroes\" #2", "'90s", "\"", NULL};
  for (const char *const *name = KEPT; *name; name++)
    CHECK(name_reads_as(*name, *name));
}

// AddressSanitizer is the judge of the bounds.
static void any_bytes_decode_to_text_that_decodes_to_itself(void) {
  uint64_t seed = 1;
  for (int round = 0; round < 20000; round++) {
    size_t size = round % 24;
    uint8_t *bytes = malloc(size);
    for (size_t i = 0; i < size; i++)
      bytes[i] =
          (uint8_t[]){0, 'a', 0xD8, 0xFE, 0xFF, 0xE0, 0x80, (uint8_t)seed}[next_random(&seed) % 8];
    char *text = pl_decode_text(bytes, size),
         *again = pl_decode_text((uint8_t *)text, strlen(text));
    CHECK(strcmp(text, again) == 0);
    free(again), free(text), free(bytes);
  }
}

int main(void) {
  a_host_finds_every_factory_preset_and_a_users_file();
  a_name_loses_only_the_quotes_round_all_of_it();
  any_bytes_decode_to_text_that_decodes_to_itself();
}
