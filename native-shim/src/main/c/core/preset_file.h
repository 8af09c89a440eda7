// The twin of org.panlens.preset.PresetParser, so that a host can list and load the user's presets
// without a JVM. [any but audio]
#pragma once

#include "core/os.h"
#include "core/params.h"

#define PL_PRESET_EXTENSION "preset"

enum { PL_NAME_SIZE = 256, PL_FAULT_SIZE = 128 };

// Its preset points into it.
typedef struct {
  pl_preset preset;
  char path[PL_PATH_SIZE], name[PL_NAME_SIZE], description[PL_NAME_SIZE];
} pl_preset_file;

// False, with the cause in `fault`, unless the whole file is right.
bool pl_preset_read(const char *path, pl_preset_file *file, char fault[PL_FAULT_SIZE]);

// The folder of the user's presets, which need not exist.
bool pl_preset_folder(char path[PL_PATH_SIZE]);
