#include "core/patience.h"

#define MAX_LEAD (2 * PL_SECOND)

// Hosts that render ahead of playback keep less than this in hand.
#define LIVE_LEAD (250 * PL_MILLISECOND)

void pl_patience_begin(pl_patience *patience, int64_t now, int64_t duration) {
  // Time counts an eighth more than it is, so that a lead wears off during playback, be it left
  // from an export or from a sound card whose clock runs fast.
  int64_t elapsed = now - patience->began;
  int64_t lead = patience->lead + patience->duration - elapsed - elapsed / 8;
  patience->lead = lead < 0 ? 0 : lead > MAX_LEAD ? MAX_LEAD : lead;
  patience->began = now;
  patience->duration = duration;
}

int64_t pl_patience_deadline(const pl_patience *patience) {
  return patience->began + patience->lead + patience->duration / 2;
}

int64_t pl_patience_long_shot(const pl_patience *patience) {
  return patience->began + patience->lead - LIVE_LEAD;
}
