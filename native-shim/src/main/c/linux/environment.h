#pragma once

#include "core/os.h"

// The environment for a child, with null last. Only the list itself is to be freed.
const char **pl_environment_for(const pl_launch *launch);
