// The editor's window as a VST3 view.
#pragma once

#include "vst3/instance.h"

// The view keeps the instance alive. Null if memory is short. [main]
struct v3_plugin_view **vst3_view_create(vst3_instance *instance);
