// Output Gain, Bypass and the editor's ways of listening. They act here, on the samples that leave,
// so that they hold whatever becomes of the engine. The first two give the very bits that
// org.panlens.internal.synthesis.Faders would, whose comment explains them. All [audio].
#pragma once

#include "core/format.h"

enum { PL_CHUNK = 1024 }; // a long block is processed in pieces of at most this many frames

// In the order of EditorHost.Listening.
typedef enum { PL_HEAR_OUTPUT, PL_HEAR_CHANGE, PL_HEAR_INPUT } pl_listening;

// What the user listens to. All zeros is the output as it is.
typedef struct {
  pl_listening what;
  double decibels; // the gain of PL_HEAR_INPUT
  bool mono;
} pl_monitoring;

// As org.panlens.internal.synthesis.Ramp.
typedef struct {
  double target, lead, value;
} pl_ramp;

// Three rings, by the time at which a sample entered: its gain is the first over the second. The
// last is a table of how the frames fade from one setting to the next.
enum { PL_GAINS, PL_DIVISORS, PL_BYPASSES, PL_CROSSFADE, PL_FADER_ARRAYS };

typedef struct {
  float *arrays[PL_FADER_ARRAYS];
  pl_format format;
  bool early_automation, started;
  double speed;
  int64_t origin;        // the frames lie a whole number of hops after this time
  int64_t crossfade_end; // from this time on there are no divisors
  float wanted_gain, taken_gain;
  bool frames_change; // a control that the frames obey changes at the next sample
  bool waits_for_frame;
  pl_ramp gain, bypass;
  pl_ramp of_output, of_input; // what is heard, as a mix of these two
  pl_ramp to_mono;
  pl_ramp of_parts; // they join the main output while that is judged

  // For the samples that are leaving.
  float gains[PL_CHUNK], bypasses[PL_CHUNK];
} pl_faders;

// Hold samples to a range, and make silence of what is no number. The input's range is the
// processor's. The output's leaves the faders room to stay finite.
void pl_sanitise_input(float *samples, uint32_t count);
void pl_sanitise_output(float *samples, uint32_t count);

// A change reaches the samples that enter from then on; if `early_automation`, those that leave.
// But a gain that changes along with the frames keeps in step with them.
void pl_faders_reset(pl_faders *faders, const pl_format *format, bool early_automation);

// Takes a value if it is one of theirs. Before the first sample it needs no ramp.
bool pl_faders_set(pl_faders *faders, uint32_t index, double value);

// Notes that the engine is told of another value than it had.
void pl_faders_notice(pl_faders *faders, uint32_t index, double old_value, double value);

void pl_faders_listen(pl_faders *faders, pl_monitoring wanted, bool at_once);

// Moves on by the `count` samples that entered from `time` on. The calls below are for as many.
void pl_faders_advance(pl_faders *faders, uint64_t time, uint32_t count);

bool pl_faders_pass_only_dry(const pl_faders *faders, uint32_t count);

// From the processed sound to the output.
void pl_faders_apply(const pl_faders *faders, const float *dry, float *audio, uint32_t count);

// The gains from a part of the processed sound to its own output.
void pl_faders_of_parts(pl_faders *faders, float *gains, uint32_t count);

// From the output to what the user listens to.
void pl_faders_monitor(pl_faders *faders, const float *const dry[2], float *const audio[2],
                       uint32_t count);
