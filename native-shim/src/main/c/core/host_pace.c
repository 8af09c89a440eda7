#include "core/host_pace.h"

#define MAX_LEAD (2 * PL_SECOND)

// Hosts that render ahead of playback are less than this ahead, and no block of theirs is
// longer.
#define LIVE_LEAD (250 * PL_MILLISECOND)

// A longer gap between blocks is a pause, which no host makes up for.
#define LONGEST_STALL (100 * PL_MILLISECOND)

// So much `rush` is 60 ms of audio with no pause. That is within the silence that `studio` starts
// with.
#define EXPORT_RUSH (30 * PL_MILLISECOND)
#define EXPORT_TIMEOUT (5 * PL_SECOND)

static int64_t at_most(int64_t value, int64_t limit) {
  return value < limit ? value : limit;
}

static int64_t positive_part(int64_t value) {
  return value > 0 ? value : 0;
}

// A host that has stalled runs fast to catch up. That gives it no lead: it is only late by less.
static void follow_clock(pl_host_pace *pace, int64_t elapsed) {
  int64_t lag = positive_part(pace->lag - at_most(elapsed, pace->duration) / 8);
  int64_t ahead = pace->lead - lag + pace->duration - elapsed;
  pace->lag = -ahead > LONGEST_STALL ? 0 : positive_part(-ahead);
  // Both wear off at an eighth of real time during playback, be they left from an export, from a
  // dropout or from a sound card whose clock is off.
  pace->lead = at_most(positive_part(ahead - elapsed / 8), MAX_LEAD);
}

void pl_pace_begin(pl_host_pace *pace, int64_t now, int64_t duration) {
  follow_clock(pace, now - pace->began);

  if (pace->duration > 0 && pace->rush >= 0) {
    int64_t idle = now - pace->ended;
    pace->rush = at_most(pace->rush + pace->duration / 2 - idle, LIVE_LEAD);
  }
  pace->began = now;
  pace->duration = duration;
}

void pl_pace_end(pl_host_pace *pace, int64_t now) {
  pace->ended = now;
}

bool pl_pace_is_export(const pl_host_pace *pace) {
  return pace->rush >= EXPORT_RUSH || pace->duration > LIVE_LEAD;
}

int64_t pl_pace_deadline(const pl_host_pace *pace, bool on_time) {
  if (pl_pace_is_export(pace))
    return pace->began + EXPORT_TIMEOUT;
  // An engine that is starting or behind is worth a wait only if nobody can be listening.
  return pace->began + pace->lead + (on_time ? pace->duration / 2 : -LIVE_LEAD);
}
