#include "core/patience.h"

#define MAX_LEAD (2 * PL_SECOND)

// Hosts that render ahead of playback keep less than this in hand, and no block of theirs is
// longer.
#define LIVE_LEAD (250 * PL_MILLISECOND)

// A longer gap between blocks is a pause, which no host makes up for.
#define LONGEST_HOLD_UP (100 * PL_MILLISECOND)

// 60 ms of audio with no pause. That is within the silence that `studio` starts with.
#define EXPORT_HASTE (30 * PL_MILLISECOND)
#define EXPORT_PATIENCE (5 * PL_SECOND)

static int64_t at_most(int64_t value, int64_t limit) {
  return value < limit ? value : limit;
}

static int64_t positive_part(int64_t value) {
  return value > 0 ? value : 0;
}

// A host that was held up hurries to catch up. That gives it no lead: it is only late by less.
static void follow_clock(pl_patience *patience, int64_t elapsed) {
  int64_t arrears = positive_part(patience->arrears - at_most(elapsed, patience->duration) / 8);
  int64_t ahead = patience->lead - arrears + patience->duration - elapsed;
  patience->arrears = -ahead > LONGEST_HOLD_UP ? 0 : positive_part(-ahead);
  // Both wear off at an eighth of real time during playback, be they left from an export, from a
  // dropout or from a sound card whose clock is off.
  patience->lead = at_most(positive_part(ahead - elapsed / 8), MAX_LEAD);
}

void pl_patience_begin(pl_patience *patience, int64_t now, int64_t duration) {
  follow_clock(patience, now - patience->began);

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

bool pl_patience_is_export(const pl_patience *patience) {
  return patience->haste >= EXPORT_HASTE || patience->duration > LIVE_LEAD;
}

int64_t pl_patience_deadline(const pl_patience *patience, bool on_time) {
  if (pl_patience_is_export(patience))
    return patience->began + EXPORT_PATIENCE;
  // An engine that is starting or behind is worth a wait only if nobody can be listening.
  return patience->began + patience->lead + (on_time ? patience->duration / 2 : -LIVE_LEAD);
}
