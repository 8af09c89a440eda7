// The outputs of the zones and the rest. The engine gives the whole sound and, beside it, the share
// of each part that has its own output. That share is taken out of the main output here, so all the
// outputs add up to the whole whatever else happens. All [audio].
#pragma once

#include "core/audio_link.h"
#include "core/faders.h"
#include "core/fallback.h"

typedef struct {
  float *outputs[PL_PARTS][2]; // the host's, for this block; null for a part that has none
  bool routing;                // whether any part has had its own since the audio started
  pl_fallback fallbacks[PL_PARTS];
  float gains[PL_CHUNK], audio[2][PL_CHUNK];
} pl_parts;

// The engine is about to be told that a part has its own output.
void pl_parts_begin(pl_parts *parts, double rate);

// Writes the parts of the last `count` frames sent, from `offset` of the block on, and takes them
// out of `whole`. Without the engine's output they fade to silence.
void pl_parts_split(pl_parts *parts, const pl_audio_link *link, pl_faders *faders, bool processed,
                    float *const whole[2], uint32_t offset, uint32_t count);
