#include "core/shelf.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

struct pl_shelved {
  pl_preset_file file;
  pl_shelved *next;
};

typedef struct {
  char folder[PL_PATH_SIZE];
  pl_shelved *found; // by name
} search;

static void visit(void *context, const char *name) {
  search *list = context;
  char path[PL_PATH_SIZE], fault[PL_FAULT_SIZE];
  const char *dot = strrchr(name, '.');
  if (!dot || strcasecmp(dot + 1, PL_PRESET_EXTENSION) != 0 ||
      snprintf(path, sizeof path, "%s/%s", list->folder, name) >= PL_PATH_SIZE)
    return;
  pl_shelved *entry = malloc(sizeof *entry), **place = &list->found;
  if (!entry || !pl_preset_read(path, &entry->file, fault)) {
    free(entry); // the editor's browser says what is wrong with it
    return;
  }
  while (*place && strcasecmp((*place)->file.name, entry->file.name) < 0)
    place = &(*place)->next;
  entry->next = *place;
  *place = entry;
}

// False if it is there already, or there is no room.
static bool put(pl_shelf *shelf, const pl_preset *preset) {
  uint32_t slot = 0, count = shelf->user_count;
  while (slot < count && strcmp(shelf->users[slot]->id, preset->id) != 0)
    slot++;
  const pl_preset *old = slot < count ? shelf->users[slot] : NULL;
  if (slot == PL_SHELF_SIZE - PL_PRESET_COUNT ||
      (old && strcmp(old->name, preset->name) == 0 &&
       memcmp(old->values, preset->values, sizeof old->values) == 0))
    return false;
  shelf->users[slot] = preset;
  shelf->user_count += !old;
  return true;
}

bool pl_shelf_stock(pl_shelf *shelf) {
  search list = {0};
  if (pl_preset_folder(list.folder))
    pl_folder_list(list.folder, visit, &list);
  bool changed = false;
  while (list.found) {
    pl_shelved *entry = list.found;
    list.found = entry->next;
    if (put(shelf, &entry->file.preset)) {
      entry->next = shelf->files;
      shelf->files = entry;
      changed = true;
    } else {
      free(entry);
    }
  }
  return changed;
}

void pl_shelf_clear(pl_shelf *shelf) {
  shelf->user_count = 0;
  while (shelf->files) {
    pl_shelved *entry = shelf->files;
    shelf->files = entry->next;
    free(entry);
  }
}

uint32_t pl_shelf_count(const pl_shelf *shelf) {
  return PL_PRESET_COUNT + shelf->user_count;
}

const pl_preset *pl_shelf_get(const pl_shelf *shelf, uint32_t number) {
  if (number < PL_PRESET_COUNT)
    return &pl_presets[number];
  return number < pl_shelf_count(shelf) ? shelf->users[number - PL_PRESET_COUNT] : NULL;
}
