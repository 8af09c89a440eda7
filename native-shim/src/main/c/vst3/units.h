// The core's parameter groups as VST3 units.
#pragma once

#include <stdint.h>

// 0, the root, for "". [thread-safe]
int32_t vst3_unit_of(const char *group);
