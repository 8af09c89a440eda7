// The shim's end of the audio link: it sends the engine input and reads its output. All [audio].
// Every count that it relies on is its own; the shared ones are only copies.
#pragma once

#include "core/format.h"
#include "link/audio_layout.h"

typedef struct {
  pl_shared *shared;
  pl_audio_memory *memory; // its base
  pl_format format;
  uint64_t origin; // the time of the last reset; before it lies silence
  uint64_t written, events_written;
  uint32_t serial;
  pl_session session;
  _Atomic uint64_t goal; // the progress of an engine that has nothing left to do [any]

  // What the engine has been told, and what the next session will start from.
  double values[PL_PARAM_COUNT];
  int32_t audition;
  bool early_automation;
  double song_offset; // the song's sample minus the link's time
} pl_audio_link;

// Begins a session for the engine of `generation`. It starts far enough in the past for the output
// to be right from time `needed` on, and on the same grid of frames as the last one.
void pl_audio_link_begin_session(pl_audio_link *link, uint32_t generation, uint64_t needed);

// These two may be called only after the matching test.
bool pl_audio_link_has_room_for_event(const pl_audio_link *link);
void pl_audio_link_send_event(pl_audio_link *link, pl_step_kind kind, int32_t index, double value);
bool pl_audio_link_has_room_for_audio(const pl_audio_link *link, uint32_t count);
void pl_audio_link_send_audio(pl_audio_link *link, const float *const input[2], uint32_t count);

// Whether the engine's output reaches up to time `until`.
bool pl_audio_link_has_output(const pl_audio_link *link, uint64_t until);

// Whether the engine's newest output has passed unprocessed, for want of the chosen side file.
bool pl_audio_link_lacks_side_file(const pl_audio_link *link);

// Whether it was made without a network that the parameters ask for.
bool pl_audio_link_lacks_network(const pl_audio_link *link);

// The last `count` frames written, as they were in a ring `delay` frames earlier. Before `from`,
// and before the origin, lies silence.
void pl_audio_link_read(const pl_audio_link *link, const float *ring, uint64_t from, uint32_t delay,
                        float *to, uint32_t count);

// The time from which the rings of the parts hold them. It may lie far ahead.
uint64_t pl_audio_link_parts_from(const pl_audio_link *link);
