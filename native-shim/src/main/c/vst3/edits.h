// What the user does in the editor, as calls to the host's IComponentHandler.
#pragma once

#include "vst3/instance.h"

// Passes on the gestures that wait. [main]
void vst3_forward_edits(vst3_instance *instance);

// Passes on a parameter's value as a whole gesture. [main]
void vst3_report_edit(vst3_instance *instance, uint32_t index);

// Ends a drag that the closing of the editor has cut short. The core would notice only later, when
// there is no timer left to ask it. [main]
void vst3_end_gestures(vst3_instance *instance);
