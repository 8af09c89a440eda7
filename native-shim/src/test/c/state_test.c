// Runs under a locale with a decimal comma, which NativeTest makes.
#include "support/testing.h"

#include <locale.h>
#include <string.h>

typedef struct {
  uint8_t bytes[8192];
  size_t size, at;
} stream;

static int64_t write_some(void *context, const void *bytes, uint64_t size) {
  stream *to = context;
  size = size < 100 ? size : 100;
  memcpy(to->bytes + to->size, bytes, size);
  to->size += size;
  return (int64_t)size;
}

static int64_t read_some(void *context, void *bytes, uint64_t size) {
  stream *from = context;
  size = size < 333 ? size : 333;
  size = size < from->size - from->at ? size : from->size - from->at;
  memcpy(bytes, from->bytes + from->at, size);
  from->at += size;
  return (int64_t)size;
}

static int64_t fail_to_write(void *context, const void *bytes, uint64_t size) {
  return -1;
}

static stream save(pl_plugin *plugin) {
  stream state = {0};
  CHECK(pl_save(plugin, write_some, &state));
  return state;
}

static bool load(pl_plugin *plugin, stream state) {
  return pl_load(plugin, read_some, &state);
}

static bool holds(pl_plugin *plugin, const stream *state) {
  stream now = save(plugin);
  return now.size == state->size && memcmp(now.bytes, state->bytes, now.size) == 0;
}

// Gives altered bytes the checksum that lets them through to the parser.
static void reseal(stream *state) {
  uint32_t crc = UINT32_MAX;
  for (size_t bit = 0; bit < 8 * (state->size - 4); bit++)
    crc = crc >> 1 ^ ((crc ^ state->bytes[bit / 8] >> bit % 8) & 1 ? 0xedb88320 : 0);
  memcpy(state->bytes + state->size - 4, &(uint32_t){~crc}, 4);
}

static stream stored(const char *path) {
  stream state = {0};
  FILE *file = fopen(path, "rb");
  CHECK(file);
  state.size = fread(state.bytes, 1, sizeof state.bytes, file);
  fclose(file);
  return state;
}

// It holds three parameters, one of which no release has, and a field after the known ones.
static stream first_version(void) {
  return stored("src/test/resources/state-1.bin");
}

static bool has_the_samples_size_side_file_and_preset(pl_plugin *plugin) {
  return pl_editor_size(plugin).width == 1200 && pl_editor_size(plugin).height == 800 &&
         strcmp(plugin->extras.side_path, "/music/été.side") == 0 &&
         plugin->extras.side_offset == 1.5 && strcmp(plugin->extras.preset_name, "Vocal up") == 0;
}

// The release itself saved the file, after each of its parameters had been set as here.
static void a_releases_state_opens_whole(const char *path, int parameters,
                                         const char *project_text) {
  pl_plugin *plugin = pl_create(NULL, NULL);
  CHECK(load(plugin, stored(path)));
  for (int i = 0; i < PL_PARAM_COUNT; i++) {
    const pl_param *param = &pl_params[i];
    double set = param->choice_count
                     ? ((int)param->initial + 1) % param->choice_count
                     : param->min + (param->max - param->min) * (param->number % 61 + 1) / 64;
    CHECK(pl_value(plugin, i) == (i < parameters ? set : param->initial));
  }
  CHECK(has_the_samples_size_side_file_and_preset(plugin));
  CHECK(strcmp(plugin->stored_texts[PL_PROJECT_TEXT], project_text) == 0);
  pl_destroy(plugin);
}

static void the_first_version_loads_and_what_it_lacks_is_initial(pl_plugin *plugin) {
  pl_set_value(plugin, index_of("zone2.width"), 100);
  for (int i = PL_FIRST_EDITION_COUNT; i < PL_PARAM_COUNT; i++)
    pl_set_value(plugin, i, pl_params[i].max);
  CHECK(load(plugin, first_version()));
  for (int i = PL_FIRST_EDITION_COUNT; i < PL_PARAM_COUNT; i++)
    CHECK(pl_value(plugin, i) == pl_params[i].initial);
  CHECK(pl_value(plugin, index_of("zone1.gain")) == -4.5);
  CHECK(pl_value(plugin, index_of("zone1.position")) == 35);
  CHECK(pl_value(plugin, index_of("zone2.width")) == 20);
  CHECK(has_the_samples_size_side_file_and_preset(plugin));
}

static void a_preset_leaves_the_alignment_alone(pl_plugin *plugin) {
  pl_set_value(plugin, index_of("align.delay"), 0.25);
  pl_load_preset(plugin, &pl_presets[1]);
  CHECK(pl_value(plugin, index_of("align.delay")) == 0.25);
}

static void everything_comes_back_and_nothing_more_is_read(pl_plugin *plugin) {
  for (int i = 0; i < PL_PARAM_COUNT; i++)
    pl_set_value(plugin, i, pl_params[i].min + 0.7 * (pl_params[i].max - pl_params[i].min));
  stream state = save(plugin), followed = state;
  followed.size += 10;
  pl_plugin *other = pl_create(NULL, NULL);
  CHECK(pl_load(other, read_some, &followed) && followed.at == state.size);
  for (int i = 0; i < PL_PARAM_COUNT; i++)
    CHECK(pl_value(other, i) == pl_value(plugin, i));
  CHECK(holds(other, &state));
  pl_destroy(other);
}

static void any_cut_or_flipped_bit_is_refused_and_changes_nothing(pl_plugin *plugin) {
  stream before = save(plugin), good = first_version();
  for (size_t bit = 0; bit < 8 * good.size; bit++) {
    stream flipped = good, cut = good;
    flipped.bytes[bit / 8] ^= 1 << bit % 8;
    cut.size = bit / 8;
    CHECK(!load(plugin, flipped) && !load(plugin, cut));
  }
  CHECK(holds(plugin, &before));
}

static bool log_ends_with(const char *text) {
  char path[PL_PATH_SIZE], tail[256] = {0};
  FILE *log = pl_log_path(path, "plugin.log") ? fopen(path, "rb") : NULL;
  CHECK(log && fseek(log, -(long)strlen(text), SEEK_END) == 0 && fgets(tail, sizeof tail, log));
  fclose(log);
  return strcmp(tail, text) == 0;
}

static void a_later_version_is_refused_and_the_log_says_so(pl_plugin *plugin) {
  stream state = first_version();
  state.bytes[4] = 2;
  reseal(&state);
  CHECK(!load(plugin, state));
  CHECK(log_ends_with("a later version of Panlens saved it\n"));
}

static void garbage_with_a_good_checksum_is_refused_whole_or_gives_valid_values(pl_plugin *plugin) {
  uint64_t seed = 1;
  int rounds = atoi(getenv("PANLENS_FUZZ_ROUNDS") ?: "3000"), accepted = 0;
  stream good = first_version();
  for (int round = 0; round < rounds; round++) {
    stream before = save(plugin), state = good;
    for (int edits = 1 + round % 4; edits > 0; edits--)
      state.bytes[8 + next_random(&seed) % (state.size - 8)] =
          (uint8_t[]){0, 1, 0x7f, 0xff, (uint8_t)seed}[next_random(&seed) % 5];
    reseal(&state);
    if (load(plugin, state))
      accepted++;
    else
      CHECK(holds(plugin, &before));
    for (int i = 0; i < PL_PARAM_COUNT; i++)
      CHECK(pl_value(plugin, i) >= pl_params[i].min && pl_value(plugin, i) <= pl_params[i].max);
  }
  CHECK(accepted > rounds / 10 && accepted < rounds - rounds / 10);
}

static bool finds(const char *old, const char *place, bool is_folder, const char *expected) {
  pl_plugin *plugin = pl_create(NULL, NULL);
  strcpy(plugin->extras.side_path, old);
  pl_find_side_file(plugin, place, is_folder);
  bool right = strcmp(plugin->extras.side_path, expected) == 0;
  pl_destroy(plugin);
  return right;
}

static void a_side_file_is_found_again_in_or_beside_a_project_that_has_moved(void) {
  const char *file = "src/test/resources/state-1.bin";
  CHECK(finds("/old/song/resources/state-1.bin", "src/test", true, file));
  CHECK(finds("D:\\song\\resources\\state-1.bin", "src/test/song.project", false, file));
  CHECK(finds("/old/song/resources/state-1.bin", "src/test/c", true, file));
  CHECK(finds("/elsewhere/state-1.bin", "src/test/resources", true, file));
  CHECK(finds("/old/lost.plside", "src/test", true, "/old/lost.plside"));
}

int main(void) {
  CHECK(setlocale(LC_ALL, ""));
  pl_plugin *plugin = pl_create(NULL, NULL);
  the_first_version_loads_and_what_it_lacks_is_initial(plugin);
  a_releases_state_opens_whole("src/test/resources/state-fd054b3.bin", 85, "");
  a_releases_state_opens_whole("src/test/resources/state-c441819.bin", 97, "name1=Lead+vocal");
  everything_comes_back_and_nothing_more_is_read(plugin);
  a_preset_leaves_the_alignment_alone(plugin);
  a_later_version_is_refused_and_the_log_says_so(plugin);
  any_cut_or_flipped_bit_is_refused_and_changes_nothing(plugin);
  garbage_with_a_good_checksum_is_refused_whole_or_gives_valid_values(plugin);
  a_side_file_is_found_again_in_or_beside_a_project_that_has_moved();
  CHECK(!pl_save(plugin, fail_to_write, NULL));
  pl_destroy(plugin);
}
