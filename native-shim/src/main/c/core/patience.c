#include "core/patience.h"

#define MAX_LEAD (2 * PL_SECOND)

// Hosts that render ahead of playback keep less than this in hand, and no block of theirs is
// longer.
#define LIVE_LEAD (250 * PL_MILLISECOND)

// 60 ms of audio with no pause. That is within the silence that `studio` starts with.
#define EXPORT_HASTE (30 * PL_MILLISECOND)
#define EXPORT_PATIENCE (5 * PL_SECOND)

static int64_t at_most(int64_t value, int64_t limit) {
  return value < limit ? value : limit;
}

void pl_patience_begin(pl_patience *patience, int64_t now, int64_t duration) {
  // Time counts an eighth more than it is, so that a lead wears off during playback, be it left
  // from an export or from a sound card whose clock runs fast.
  int64_t elapsed = now - patience->began;
  int64_t lead = patience->lead + patience->duration - elapsed - elapsed / 8;
  patience->lead = lead < 0 ? 0 : at_most(lead, MAX_LEAD);

  if (patience->duration > 0 && patience->haste >= 0) {
    int64_t idle = now - patience->ended;
    patience->haste = at_most(patience->haste + patience->duration / 2 - idle, LIVE_LEAD);
  }
  patience->began = now;
  patience->duration = duration;
}

void pl_patience_end(pl_patience *patience, int64_t now) {
  patience->ended = now;
}

int64_t pl_patience_deadline(const pl_patience *patience, bool on_time) {
  if (patience->haste >= EXPORT_HASTE || patience->duration > LIVE_LEAD)
    return patience->began + EXPORT_PATIENCE;
  // An engine that is starting or behind is worth a wait only if nobody can be listening.
  return patience->began + patience->lead + (on_time ? patience->duration / 2 : -LIVE_LEAD);
}
