// The functions that the engine and the editor call through JNA, each in its own process.
#pragma once

#include "link/audio_layout.h"
#include "link/editor_layout.h"
#include "link/message.h"
#include "link/pane_end.h"

// ---- Both ----

PL_EXPORT int32_t pl_link_send(int32_t kind, int32_t index, double value, const char *text);

// As pl_message_receive().
PL_EXPORT int32_t pl_link_receive(pl_message *message, int32_t milliseconds);

// Returns once the host's process is gone.
PL_EXPORT void pl_link_await_hang_up(void);

// ---- The engine: one thread ----

enum { PL_STEP_FRAMES = 1024 };

// Of a PL_AUDIO step. The engine is given the first, and adds the others.
typedef enum {
  PL_EXPORTING = 1,     // the output is worth waiting for
  PL_LACKS_SIDE = 2,    // it needed a side file that cannot be read
  PL_LACKS_NETWORK = 4, // it needed a network that is not loaded
  PL_HAS_METERS = 8,    // it has filled in `meters`
} pl_step_flag;

// One thing to do. The engine replaces a PL_AUDIO step's samples with its output. It may append up
// to PL_AHEAD frames of the output to come, and then adds their number to `index`. Once a session
// has set a part's output to its own, every step gives all the parts too.
//   PL_START     index the latency choice, value the rate; a PL_SET of each parameter follows
//   PL_SET       index the parameter, value its value
//   PL_LOCATE    value the song's sample
//   PL_AUDITION  index the zone
//   PL_EARLY_AUTOMATION     index whether the host sends automation late
//   PL_AUDIO     index the number of frames, value the serial of a side file to wait for
typedef struct {
  int32_t kind, index;
  double value;
  int32_t flags;
  float samples[2][PL_STEP_FRAMES + PL_AHEAD];
  float parts[PL_PARTS][2][PL_STEP_FRAMES + PL_AHEAD];
  pl_meters meters;
} pl_step;

// Returns the step that pl_link_engine_next() fills, or null.
PL_EXPORT pl_step *pl_link_engine_attach(int32_t generation);

// The same on memory that is mapped already. The step is the caller's to free.
pl_step *pl_engine_end_on(pl_shared *shared, uint32_t generation);

// Hands over the last step's output, and takes the next step. False if none came in time.
PL_EXPORT int32_t pl_link_engine_next(pl_step *step, int32_t milliseconds);

// ---- The editor: one thread ----

typedef struct pl_editor_end pl_editor_end;

PL_EXPORT pl_editor_end *pl_link_editor_attach(void);
PL_EXPORT void pl_link_editor_view(pl_editor_end *end, double view[PL_VIEW_SIZE]);

// Null where the editor has a window of its own in the host's.
PL_EXPORT pl_pane_end *pl_link_editor_pane(pl_editor_end *end);

// Fills four runs of `capacity` floats with the newest audio not yet read. Returns its frames.
PL_EXPORT int32_t pl_link_editor_heard(pl_editor_end *end, float *runs, int32_t capacity);

// Finds the meters at so many frames before the end of that audio. False if there are none.
PL_EXPORT int32_t pl_link_editor_meters(pl_editor_end *end, int32_t frames_ago, pl_meters *meters);
