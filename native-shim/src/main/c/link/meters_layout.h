// What the engine measured in its last frames, for the editor to draw. The engine writes it and the
// supervisor copies it to the editor, so the host's audio thread has no part in it. Nobody waits:
// only the oldest frame can be torn, and that is older than any editor asks for.
#pragma once

#include "core/params.h"

enum { PL_METER_FRAMES = 64 }; // at the shortest hop, a quarter of a second and more

// org.panlens.link.FrameMeters reads and writes these, as floats in this order.
typedef struct {
  float reductions[PL_ZONE_COUNT];   // by each zone's Tame, in decibels
  float has_stems;                   // 1 if the frame was split, otherwise 0
  float stem_powers[PL_STEM_POWERS]; // as org.panlens.internal.stems.StemLevels has them
} pl_meters;

typedef struct {
  uint64_t time; // of the input when the frame was complete; 0 if there is none
  pl_meters meters;
} pl_meter_frame;
