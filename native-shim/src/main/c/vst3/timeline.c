#include "vst3/timeline.h"

#include <math.h>

enum {
  LOOPING = V3_PROCESS_CTX_PLAYING | V3_PROCESS_CTX_CYCLE_ACTIVE | V3_PROCESS_CTX_CYCLE_VALID |
            V3_PROCESS_CTX_PROJECT_TIME_VALID | V3_PROCESS_CTX_TEMPO_VALID,
  TICKS = 1920, // to a quarter note; Ardour rounds every musical time to one
};

vst3_position vst3_follow(vst3_timeline *timeline, const struct v3_process_context *host,
                          double rate, uint32_t lag, int32_t frames) {
  int64_t given = host->project_time_in_samples;
  vst3_position position = {given + lag, INT32_MAX, 0};
  double quarter = 60 * rate / host->bpm;
  double to_end = (host->cycle_end_quarters - host->project_time_quarters) * quarter;
  double span = (host->cycle_end_quarters - host->cycle_start_quarters) * quarter;
  if (!lag || (host->state & LOOPING) != LOOPING || !(span >= 1 && span < 1e15) ||
      !(to_end >= 0 && to_end < 1e15)) {
    timeline->at_end = false;
    return position;
  }

  // The tempo gives the length only to a tick, and only if it is steady. A jump gives it exactly.
  if (host->cycle_start_quarters != timeline->start || host->cycle_end_quarters != timeline->end)
    *timeline =
        (vst3_timeline){.start = host->cycle_start_quarters, .end = host->cycle_end_quarters};
  else if (timeline->at_end && given < timeline->next)
    timeline->length = timeline->next - given;
  timeline->next = given + frames;
  timeline->at_end = to_end <= frames + 2 * quarter / TICKS;

  int64_t length = timeline->length ?: llround(span), end = given + llround(to_end);
  if (position.sample >= end)
    position.sample = end - length + (position.sample - end) % length;
  if (end - position.sample < frames) {
    position.jump_at = (int32_t)(end - position.sample);
    position.after_jump = end - length;
  }
  return position;
}
