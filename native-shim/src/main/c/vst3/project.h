// Asks the host where its project lies, to find a side file that has moved with it. [any but audio]
#pragma once

#include "vst3/instance.h"

// `state` is the stream that has just been loaded, or null.
void vst3_find_side_file(vst3_instance *instance, struct v3_bstream **state);
