// The numbers by which a VST3 host stores its choice of preset.
#include "support/testing.h"

#include "core/preset_list.h"

#include <string.h>
#include <sys/stat.h>

static void save_a_users_preset(void) {
  char home[PL_PATH_SIZE], path[PL_PATH_SIZE];
  CHECK(pl_log_path(home, "dataXXXXXX") && mkdtemp(home));
  set_variable("XDG_DATA_HOME", home);
  CHECK(pl_data_path(path, "") && mkdir(path, 0700) == 0);
  CHECK(pl_preset_folder(path) && mkdir(path, 0700) == 0);
  FILE *file = pl_data_path(path, "presets/Mine.preset") ? fopen(path, "w") : NULL;
  CHECK(file && fputs("format = 1\n", file) >= 0 && fclose(file) == 0);
}

static void new_factory_presets_displace_neither_the_released_ones_nor_the_users(void) {
  static pl_preset_list presets;
  save_a_users_preset();
  CHECK(pl_preset_list_scan(&presets) && !pl_preset_list_scan(&presets));
  CHECK(strcmp(pl_preset_list_get(&presets, 14)->id, "band-down") == 0);
  CHECK(strcmp(pl_preset_list_get(&presets, 15)->name, "Mine") == 0);
  CHECK(strcmp(pl_preset_list_get(&presets, 16)->id, "remove-drums") == 0);
  CHECK(pl_preset_list_count(&presets) == PL_PRESET_COUNT + 1);
  pl_preset_list_clear(&presets);
}

int main(void) {
  new_factory_presets_displace_neither_the_released_ones_nor_the_users();
}
