// Every preset by number, for a host that wants a list: those of pl_presets, then the user's.
// A number keeps its preset for as long as the shelf lasts.
#pragma once

#include "core/preset_file.h"

enum { PL_SHELF_SIZE = 128 };

typedef struct pl_shelved pl_shelved;

// All zeros at first.
typedef struct {
  _Atomic(const pl_preset *) users[PL_SHELF_SIZE - PL_PRESET_COUNT];
  atomic_uint user_count;
  pl_shelved *files; // all that were ever on it, as the audio thread may still be reading one
} pl_shelf;

// Reads the user's folder again, and adds its new presets by name. True if any changed. [main]
bool pl_shelf_stock(pl_shelf *shelf);
void pl_shelf_clear(pl_shelf *shelf);

// [any]
uint32_t pl_shelf_count(const pl_shelf *shelf);

// Null past the last. [any]
const pl_preset *pl_shelf_get(const pl_shelf *shelf, uint32_t number);
