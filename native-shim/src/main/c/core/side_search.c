// Finds a side file again after its project has moved.
#include "core/instance.h"

#include <stdio.h>
#include <string.h>

// A project may come from another system, so either kind of separator counts.
static bool is_separator(char letter) {
  return letter == '/' || letter == '\\';
}

// Tries ever shorter ends of the old path under the folder.
static bool find_under(const char *folder, size_t length, const char *old, char *found) {
  for (const char *end = old; *end; end++) {
    if (!is_separator(*end) ||
        snprintf(found, PL_PATH_SIZE, "%.*s%s", (int)length, folder, end) >= PL_PATH_SIZE)
      continue;
    for (char *letter = found + length; *letter; letter++)
      if (is_separator(*letter))
        *letter = '/';
    if (pl_file_exists(found))
      return true;
  }
  return false;
}

static size_t parent_length(const char *path, size_t length) {
  while (length > 0 && is_separator(path[length - 1]))
    length--;
  while (length > 0 && !is_separator(path[length - 1]))
    length--;
  return length > 0 ? length - 1 : 0;
}

void pl_find_side_file(pl_plugin *plugin, const char *place, bool is_folder) {
  char old[PL_PATH_SIZE], found[PL_PATH_SIZE];
  pl_lock(plugin->lock);
  strcpy(old, plugin->extras.side_path);
  pl_unlock(plugin->lock);
  size_t folder = is_folder ? strlen(place) : parent_length(place, strlen(place));
  if (!*old || !folder || pl_file_exists(old))
    return;
  size_t above = parent_length(place, folder);
  if (!find_under(place, folder, old, found) && !(above && find_under(place, above, old, found)))
    return;

  pl_log("the side file %s is gone; using %s", old, found);
  pl_lock(plugin->lock);
  pl_extra_state extras = *pl_current_extras(plugin);
  strcpy(extras.side_path, found);
  pl_set_extras(plugin, &extras);
  pl_unlock(plugin->lock);
}
