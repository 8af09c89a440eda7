// Moves between the processed and the dry signal without a click.
//
// A missing block gives no warning, so there is no processed sound left to fade out. Instead the
// difference between the two is continued by linear prediction, and that fades.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { PL_FALLBACK_HISTORY = 512, PL_FALLBACK_ORDER = 16 };

typedef struct {
  float history[PL_FALLBACK_HISTORY];                              // a ring of output minus dry
  double weights[PL_FALLBACK_ORDER], predicted[PL_FALLBACK_ORDER]; // newest first
} pl_fallback_channel;

typedef struct {
  uint32_t fade_in_frames, fade_out_frames;
  uint32_t fade_in_left, fade_out_left;
  uint32_t frames_seen;
  bool dry;
  pl_fallback_channel channels[2];
} pl_fallback;

// Starts out on the processed signal, after silence.
void pl_fallback_reset(pl_fallback *fallback, double rate);

// `audio` holds the processed signal if `processed`, and is replaced by what is to be heard.
void pl_fallback_mix(pl_fallback *fallback, const float *const dry[2], float *const audio[2],
                     bool processed, uint32_t count);
