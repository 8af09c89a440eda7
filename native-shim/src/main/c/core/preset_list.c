#include "core/preset_list.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

struct pl_preset_node {
  pl_preset_file file;
  pl_preset_node *next;
};

typedef struct {
  char folder[PL_PATH_SIZE];
  pl_preset_node *found; // by name
} search;

static void visit(void *context, const char *name) {
  search *list = context;
  char path[PL_PATH_SIZE], fault[PL_FAULT_SIZE];
  const char *dot = strrchr(name, '.');
  if (!dot || strcasecmp(dot + 1, PL_PRESET_EXTENSION) != 0 ||
      snprintf(path, sizeof path, "%s/%s", list->folder, name) >= PL_PATH_SIZE)
    return;
  pl_preset_node *entry = malloc(sizeof *entry), **place = &list->found;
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
static bool put(pl_preset_list *presets, const pl_preset *preset) {
  uint32_t slot = 0, count = presets->later_count;
  while (slot < count && strcmp(presets->later[slot]->id, preset->id) != 0)
    slot++;
  const pl_preset *old = slot < count ? presets->later[slot] : NULL;
  if (slot == PL_MOST_PRESETS - PL_LEADING_PRESETS ||
      (old && strcmp(old->name, preset->name) == 0 &&
       memcmp(old->values, preset->values, sizeof old->values) == 0))
    return false;
  presets->later[slot] = preset;
  presets->later_count += !old;
  return true;
}

bool pl_preset_list_scan(pl_preset_list *presets) {
  search list = {0};
  if (pl_preset_folder(list.folder))
    pl_folder_list(list.folder, visit, &list);
  bool changed = false;
  while (list.found) {
    pl_preset_node *entry = list.found;
    list.found = entry->next;
    if (put(presets, &entry->file.preset)) {
      entry->next = presets->files;
      presets->files = entry;
      changed = true;
    } else {
      free(entry);
    }
  }
  for (int i = PL_LEADING_PRESETS; i < PL_PRESET_COUNT; i++)
    changed |= put(presets, &pl_presets[i]);
  return changed;
}

void pl_preset_list_clear(pl_preset_list *presets) {
  presets->later_count = 0;
  while (presets->files) {
    pl_preset_node *entry = presets->files;
    presets->files = entry->next;
    free(entry);
  }
}

uint32_t pl_preset_list_count(const pl_preset_list *presets) {
  return PL_LEADING_PRESETS + presets->later_count;
}

const pl_preset *pl_preset_list_get(const pl_preset_list *presets, uint32_t number) {
  if (number < PL_LEADING_PRESETS)
    return &pl_presets[number];
  return number < pl_preset_list_count(presets) ? presets->later[number - PL_LEADING_PRESETS]
                                                : NULL;
}
