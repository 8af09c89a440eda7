#include "core/audio_link.h"

#include "link/ring.h"

// What the engine claims, if that is possible; otherwise the least that it can be.
static uint64_t validated(uint64_t claim, uint64_t least, uint64_t most) {
  return claim >= least && claim <= most ? claim : least;
}

static uint64_t validated_time(const pl_audio_link *link, uint64_t progress, uint64_t most) {
  // Another session's serial leaves high bits set, which no possible time has.
  return validated(progress ^ pl_progress(link->serial, 0), link->session.start, most);
}

static uint64_t done(const pl_audio_link *link) {
  return validated_time(link, link->memory->progress, link->written);
}

static uint64_t ready(const pl_audio_link *link) {
  return validated_time(link, link->memory->ready, link->written + PL_AHEAD);
}

static void announce(pl_audio_link *link) {
  link->memory->written = link->written;
  link->goal = pl_progress(link->serial, link->written);
  // Until the input reaches the end of the output, the engine could add nothing to it.
  if (link->written >= ready(link))
    pl_signal_notify(link->shared, PL_FOR_ENGINE,
                     link->written - done(link) >= link->format.slack / 2);
}

void pl_audio_link_begin_session(pl_audio_link *link, uint32_t generation, uint64_t needed) {
  const pl_format *format = &link->format;
  uint64_t start = link->origin, past = format->tail + format->step;
  if (needed > start + past)
    start += (needed - past - start) / format->step * format->step;

  link->session = (pl_session){.start = start,
                               .first_event = link->events_written,
                               .generation = generation,
                               .capacity = format->supported ? format->capacity : 0,
                               .rate = format->rate,
                               .song_sample = link->song_offset + (double)start,
                               .latency_choice = format->choice,
                               .audition = link->audition,
                               .early_automation = link->early_automation,
                               .slack = format->slack};
  memcpy(link->session.values, link->values, sizeof link->values);

  uint64_t words[PL_SESSION_WORDS];
  memcpy(words, &link->session, sizeof words);
  link->memory->serial = ++link->serial;
  for (int i = 0; i < PL_SESSION_WORDS; i++)
    link->memory->session[i] = words[i];
  link->memory->serial = ++link->serial;
  link->memory->events_written = link->events_written;
  announce(link);
}

bool pl_audio_link_has_room_for_event(const pl_audio_link *link) {
  uint64_t read =
      validated(link->memory->events_read, link->session.first_event, link->events_written);
  return link->events_written - read < PL_EVENT_CAPACITY;
}

void pl_audio_link_send_event(pl_audio_link *link, pl_step_kind kind, int32_t index, double value) {
  pl_event *slot = &link->memory->events[link->events_written % PL_EVENT_CAPACITY];
  *slot = (pl_event){link->written, kind, index, value};
  link->memory->events_written = ++link->events_written;
}

bool pl_audio_link_has_room_for_audio(const pl_audio_link *link, uint32_t count) {
  return link->written + count - done(link) <= link->format.capacity;
}

void pl_audio_link_send_audio(pl_audio_link *link, const float *const input[2], uint32_t count) {
  for (int c = 0; c < 2; c++)
    pl_ring_write(link->memory->input[c], link->format.capacity, link->written, input[c], count);
  link->written += count;
  announce(link);
}

bool pl_audio_link_has_output(const pl_audio_link *link, uint64_t until) {
  return until <= link->origin || ready(link) >= until;
}

bool pl_audio_link_lacks_side_file(const pl_audio_link *link) {
  return link->memory->lacks_side == link->serial;
}

bool pl_audio_link_lacks_network(const pl_audio_link *link) {
  return link->memory->lacks_network == link->serial;
}

void pl_audio_link_read(const pl_audio_link *link, const float *ring, uint64_t from, uint32_t delay,
                        float *to, uint32_t count) {
  uint64_t time = link->written - count,
           audible = (from > link->origin ? from : link->origin) + delay;
  uint32_t silent = time >= audible ? 0 : audible - time < count ? audible - time : count;
  memset(to, 0, silent * sizeof *to);
  pl_ring_read(ring, link->format.capacity, time + silent - delay, to + silent, count - silent);
}

uint64_t pl_audio_link_parts_from(const pl_audio_link *link) {
  uint64_t time = link->memory->parts_from ^ pl_progress(link->serial, 0);
  return time < link->written ? time : link->written;
}
