// The stems' levels in the engine's last frames, for the editor to draw. The engine writes them and
// the supervisor copies them to the editor, so the host's audio thread has no part in it. Nobody
// waits: only the oldest frame can be torn, and that is older than any editor asks for.
#pragma once

#include "core/params.h"

enum { PL_STEM_FRAMES = 64 }; // at the shortest hop, a quarter of a second and more

typedef struct {
  uint64_t time;                // of the input when the frame was complete; 0 if there is none
  float powers[PL_STEM_POWERS]; // as org.panlens.internal.stems.StemLevels has them
} pl_stem_frame;
