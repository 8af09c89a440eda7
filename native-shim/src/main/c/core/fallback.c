#include "core/fallback.h"

#include <math.h>
#include <string.h>

enum { HISTORY = PL_FALLBACK_HISTORY, ORDER = PL_FALLBACK_ORDER };

void pl_fallback_reset(pl_fallback *fallback, double rate) {
  *fallback = (pl_fallback){.fade_in_frames = (uint32_t)(0.020 * rate),
                            .fade_out_frames = (uint32_t)(0.005 * rate)};
}

// Burg's method, whose predictors never grow without bound.
static void fit(pl_fallback_channel *channel, uint32_t oldest) {
  double forward[HISTORY], backward[HISTORY];
  for (int i = 0; i < HISTORY; i++)
    forward[i] = backward[i] = channel->history[(oldest + i) % HISTORY];
  for (int i = 0; i < ORDER; i++)
    channel->predicted[i] = forward[HISTORY - 1 - i];

  double *weights = memset(channel->weights, 0, sizeof channel->weights);
  for (int order = 0; order < ORDER; order++) {
    double cross = 0, energy = 1e-12; // a floor, so that rounding noise is not modelled
    for (int i = order + 1; i < HISTORY; i++) {
      cross += forward[i] * backward[i - 1];
      energy += forward[i] * forward[i] + backward[i - 1] * backward[i - 1];
    }
    double reflection = 2 * cross / energy, lower[ORDER];
    memcpy(lower, weights, sizeof lower);
    for (int i = 0; i < order; i++)
      weights[i] -= reflection * lower[order - 1 - i];
    weights[order] = reflection;
    for (int i = HISTORY - 1; i > order; i--) {
      backward[i] = backward[i - 1] - reflection * forward[i];
      forward[i] -= reflection * backward[i - 1];
    }
  }
}

static double predict(pl_fallback_channel *channel) {
  double next = 0;
  for (int i = 0; i < ORDER; i++)
    next += channel->weights[i] * channel->predicted[i];
  memmove(channel->predicted + 1, channel->predicted, (ORDER - 1) * sizeof next);
  return channel->predicted[0] = next;
}

// From 1 down to 0 as `left` runs out, level at both ends.
static double fading(uint32_t left, uint32_t length) {
  double x = (double)left / length;
  return x * x * (3 - 2 * x);
}

static float mix(const pl_fallback *fallback, pl_fallback_channel *channel, float dry, float wet) {
  double heard = dry;
  if (!fallback->dry)
    heard = wet + (heard - wet) * fading(fallback->fade_in_left, fallback->fade_in_frames);
  if (fallback->fade_out_left)
    heard += predict(channel) * fading(fallback->fade_out_left, fallback->fade_out_frames);
  return isfinite((float)heard) ? (float)heard : dry;
}

void pl_fallback_mix(pl_fallback *fallback, const float *const dry[2], float *const audio[2],
                     bool processed, uint32_t count) {
  if (!processed && !fallback->dry) {
    for (int c = 0; c < 2; c++)
      fit(&fallback->channels[c], fallback->frames_seen);
    fallback->fade_out_left = fallback->fade_out_frames;
  }
  fallback->dry = !processed;
  if (fallback->dry)
    fallback->fade_in_left = fallback->fade_in_frames;

  for (uint32_t i = 0; i < count; i++) {
    bool settled = !fallback->fade_in_left && !fallback->fade_out_left;
    for (int c = 0; c < 2; c++) {
      pl_fallback_channel *channel = &fallback->channels[c];
      if (!settled)
        audio[c][i] = mix(fallback, channel, dry[c][i], audio[c][i]);
      channel->history[fallback->frames_seen % HISTORY] = audio[c][i] - dry[c][i];
    }
    fallback->frames_seen++;
    fallback->fade_in_left -= processed && fallback->fade_in_left;
    fallback->fade_out_left -= fallback->fade_out_left > 0;
  }
}
