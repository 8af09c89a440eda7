// Every preset by number, for a host that wants a list. A number keeps its preset for as
// long as the list lasts.
//
// Hosts store such numbers, and the user's presets were released directly after the first 15 of
// pl_presets. So the rest of pl_presets follow the user's.
#pragma once

#include "core/preset_file.h"

enum { PL_LEADING_PRESETS = 15, PL_MOST_PRESETS = 128 };

typedef struct pl_preset_node pl_preset_node;

// All zeros at first.
typedef struct {
  _Atomic(const pl_preset *) later[PL_MOST_PRESETS - PL_LEADING_PRESETS];
  atomic_uint later_count;
  pl_preset_node *files; // all that were ever on it, as the audio thread may still be reading one
} pl_preset_list;

// Reads the user's folder again, and adds its new presets by name. True if any changed. [main]
bool pl_preset_list_scan(pl_preset_list *presets);
void pl_preset_list_clear(pl_preset_list *presets);

// [any]
uint32_t pl_preset_list_count(const pl_preset_list *presets);

// Null past the last. [any]
const pl_preset *pl_preset_list_get(const pl_preset_list *presets, uint32_t number);
