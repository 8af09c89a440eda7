// The command line and the environment of a child's JVM.
#pragma once

#include "core/os.h"

typedef struct {
  char **items; // ends with null
  size_t count;
  bool failed;
} pl_strings;

typedef struct {
  pl_strings arguments, environment;
} pl_command;

// Whatever it returns, the command must be freed.
bool pl_command_make(pl_command *command, pl_role role, uint32_t generation);
void pl_command_free(pl_command *command);
