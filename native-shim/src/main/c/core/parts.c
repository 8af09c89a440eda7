#include "core/parts.h"

#include <string.h>

void pl_parts_begin(pl_parts *parts, double rate) {
  for (int part = 0; !parts->routing && part < PL_PARTS; part++)
    pl_fallback_reset(&parts->fallbacks[part], rate);
  parts->routing = true;
}

// Leaves it in parts->audio.
static void collect(pl_parts *parts, const pl_audio_link *link, int part, bool processed,
                    uint32_t count) {
  static const float SILENCE[PL_CHUNK];
  for (int c = 0; processed && c < 2; c++) {
    pl_audio_link_read(link, link->memory->parts[part][c], pl_audio_link_parts_from(link),
                       link->format.slack, parts->audio[c], count);
    pl_sanitise_output(parts->audio[c], count);
  }
  pl_fallback_mix(&parts->fallbacks[part], (const float *[]){SILENCE, SILENCE},
                  (float *[]){parts->audio[0], parts->audio[1]}, processed, count);
}

void pl_parts_split(pl_parts *parts, const pl_audio_link *link, pl_faders *faders, bool processed,
                    float *const whole[2], uint32_t offset, uint32_t count) {
  if (parts->routing)
    pl_faders_of_parts(faders, parts->gains, count);
  for (int part = 0; part < PL_PARTS; part++) {
    float *const *outputs = parts->outputs[part];
    if (outputs[0] && parts->routing)
      collect(parts, link, part, processed, count);
    for (int c = 0; outputs[0] && c < 2; c++) {
      if (!parts->routing)
        memset(outputs[c] + offset, 0, count * sizeof(float));
      for (uint32_t i = 0; parts->routing && i < count; i++)
        whole[c][i] -= outputs[c][offset + i] = parts->gains[i] * parts->audio[c][i];
    }
  }
}
