#include "core/feed.h"

#include "link/ring.h"

// What the engine claims, if that is possible; otherwise the least that it can be.
static uint64_t believe(uint64_t claim, uint64_t least, uint64_t most) {
  return claim >= least && claim <= most ? claim : least;
}

static uint64_t believe_time(const pl_feed *feed, uint64_t progress, uint64_t most) {
  // Another session's serial leaves high bits set, which no possible time has.
  return believe(progress ^ pl_progress(feed->serial, 0), feed->session.start, most);
}

static uint64_t done(const pl_feed *feed) {
  return believe_time(feed, feed->memory->progress, feed->written);
}

static uint64_t ready(const pl_feed *feed) {
  return believe_time(feed, feed->memory->ready, feed->written + PL_AHEAD);
}

static void announce(pl_feed *feed) {
  feed->memory->written = feed->written;
  feed->goal = pl_progress(feed->serial, feed->written);
  // Until the input reaches the end of the output, the engine could add nothing to it.
  if (feed->written >= ready(feed))
    pl_bell_ring(feed->shared, PL_FOR_ENGINE, feed->written - done(feed) >= feed->format.slack / 2);
}

void pl_feed_begin_session(pl_feed *feed, uint32_t generation, uint64_t needed) {
  const pl_format *format = &feed->format;
  uint64_t start = feed->origin, past = format->tail + format->step;
  if (needed > start + past)
    start += (needed - past - start) / format->step * format->step;

  feed->session = (pl_session){.start = start,
                               .first_event = feed->events_written,
                               .generation = generation,
                               .capacity = format->supported ? format->capacity : 0,
                               .rate = format->rate,
                               .song_sample = feed->song_offset + (double)start,
                               .latency_choice = format->choice,
                               .audition = feed->audition,
                               .hurried = feed->hurried,
                               .slack = format->slack};
  memcpy(feed->session.values, feed->values, sizeof feed->values);

  uint64_t words[PL_SESSION_WORDS];
  memcpy(words, &feed->session, sizeof words);
  feed->memory->serial = ++feed->serial;
  for (int i = 0; i < PL_SESSION_WORDS; i++)
    feed->memory->session[i] = words[i];
  feed->memory->serial = ++feed->serial;
  feed->memory->events_written = feed->events_written;
  announce(feed);
}

bool pl_feed_has_room_for_event(const pl_feed *feed) {
  uint64_t read =
      believe(feed->memory->events_read, feed->session.first_event, feed->events_written);
  return feed->events_written - read < PL_EVENT_CAPACITY;
}

void pl_feed_event(pl_feed *feed, pl_step_kind kind, int32_t index, double value) {
  pl_event *slot = &feed->memory->events[feed->events_written % PL_EVENT_CAPACITY];
  *slot = (pl_event){feed->written, kind, index, value};
  feed->memory->events_written = ++feed->events_written;
}

bool pl_feed_has_room_for_audio(const pl_feed *feed, uint32_t count) {
  return feed->written + count - done(feed) <= feed->format.capacity;
}

void pl_feed_audio(pl_feed *feed, const float *const input[2], uint32_t count) {
  for (int c = 0; c < 2; c++)
    pl_ring_write(feed->memory->input[c], feed->format.capacity, feed->written, input[c], count);
  feed->written += count;
  announce(feed);
}

bool pl_feed_has_output(const pl_feed *feed, uint64_t until) {
  return until <= feed->origin || ready(feed) >= until;
}

bool pl_feed_lacks_side_file(const pl_feed *feed) {
  return feed->memory->lacks_side == feed->serial;
}

bool pl_feed_lacks_network(const pl_feed *feed) {
  return feed->memory->lacks_network == feed->serial;
}

void pl_feed_read(const pl_feed *feed, const float *ring, uint64_t from, uint32_t delay, float *to,
                  uint32_t count) {
  uint64_t time = feed->written - count,
           audible = (from > feed->origin ? from : feed->origin) + delay;
  uint32_t silent = time >= audible ? 0 : audible - time < count ? audible - time : count;
  memset(to, 0, silent * sizeof *to);
  pl_ring_read(ring, feed->format.capacity, time + silent - delay, to + silent, count - silent);
}

uint64_t pl_feed_parts_from(const pl_feed *feed) {
  uint64_t time = feed->memory->parts_from ^ pl_progress(feed->serial, 0);
  return time < feed->written ? time : feed->written;
}
