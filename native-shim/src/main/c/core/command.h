// The command line of a child's JVM.
#pragma once

#include "core/os.h"

typedef struct {
  char **items; // ends with null
  size_t count;
  bool failed;               // for want of memory
  char folder[PL_PATH_SIZE]; // where it must start, or empty
} pl_command;

pl_command pl_command_for(pl_role role, uint32_t generation);
void pl_command_free(pl_command *command);

// The bundle's Resources folder. A library that is in no bundle gets one that does not exist.
void pl_find_resources(char resources[PL_PATH_SIZE]);
