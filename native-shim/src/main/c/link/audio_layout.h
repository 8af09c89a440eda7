// The memory that the shim shares with the engine.
//
//   shim  ── session ──────────────► a format, a starting time and every value at that time
//         ── events[] ─────────────► later changes, each with its time
//         ── input[], written ─────►                                          engine
//         ◄─ progress ────────────── how much input it has taken
//         ◄─ output[], ready ─────── runs ahead of that, as each frame settles a whole hop
//         ◄─ parts[], parts_from ─── shares of that output, once any has an output of its own
//         ◄─ meters[] ────────────── what it measured in each frame, for the editor
//
// Time counts frames and never goes back. Frame t lies at t modulo the session's capacity.
// Whenever continuity is lost the shim begins a session, and the engine drops what it was doing.
// The shim never waits for the engine to free a slot, and validates all that it reads here.
#pragma once

#include "core/os.h"
#include "core/params.h"
#include "link/meters_layout.h"

enum {
  PL_MAX_CAPACITY = 1 << 20, // frames; only a session's capacity is ever touched
  PL_EVENT_CAPACITY = 1 << 13,
  PL_AHEAD = 1024,   // the most frames by which output leads the input
  PL_TIME_BITS = 48, // 23 years at 384 kHz
};

// org.panlens.link.EngineLink has the same numbers.
typedef enum {
  PL_START,
  PL_SET,
  PL_LOCATE,
  PL_AUDITION,
  PL_EARLY_AUTOMATION,
  PL_AUDIO
} pl_step_kind;

typedef struct {
  uint64_t time;
  int32_t kind; // PL_SET, PL_LOCATE or PL_AUDITION
  int32_t index;
  double value;
} pl_event;

typedef struct {
  uint64_t start, first_event;
  uint32_t generation; // which engine it is meant for
  uint32_t capacity;   // 0 if there is nothing for an engine to do
  double rate;
  double song_sample;
  int32_t latency_choice, audition;
  int32_t early_automation;
  uint32_t slack;
  double values[PL_PARAM_COUNT];
} pl_session;

enum { PL_SESSION_WORDS = sizeof(pl_session) / sizeof(uint64_t) };

// Lets one side sleep until the other notifies it, at no system call while nobody sleeps.
typedef struct {
  _Atomic uint32_t notified, state;
} pl_signal;

typedef enum { PL_FOR_ENGINE, PL_FOR_SHIM } pl_sleeper;

// A side that polls will look again soon by itself, so it is woken only for what is urgent.
typedef enum { PL_AWAKE, PL_POLLING, PL_ASLEEP } pl_sleep;

typedef struct {
  // Written by the shim.
  _Alignas(64) _Atomic uint64_t written;
  _Atomic uint64_t events_written;
  _Atomic uint32_t serial;      // the session's; odd while it is being written
  _Atomic int32_t priority;     // the audio thread's
  _Atomic int32_t awaited_side; // offline, the side file that must be loaded before any audio
  _Atomic int32_t exporting;    // whether the host has said so, or behaves so
  _Atomic int32_t short_blocks; // whether a block is too short to be urgent by itself
  _Atomic uint64_t session[PL_SESSION_WORDS];

  // Written by the engine.
  _Alignas(64) _Atomic uint64_t progress, ready; // see pl_progress()
  _Atomic uint64_t parts_from;                   // likewise; UINT64_MAX while there are none
  _Atomic uint64_t events_read;
  _Atomic float load;
  _Atomic uint32_t lacks_side;    // the session's serial, while its side file cannot be read
  _Atomic uint32_t lacks_network; // likewise, while it does without a network that it needs
  _Atomic uint32_t meters_written;

  _Alignas(64) pl_signal signals[PL_WAIT_SLOTS];
  _Alignas(64) pl_event events[PL_EVENT_CAPACITY];
  pl_meter_frame meters[PL_METER_FRAMES];
  float input[2][PL_MAX_CAPACITY];
  float output[2][PL_MAX_CAPACITY];
  float parts[PL_PARTS][2][PL_MAX_CAPACITY];
} pl_audio_memory;

_Static_assert(sizeof(pl_session) % sizeof(uint64_t) == 0, "a session is copied in words");
_Static_assert(ATOMIC_LLONG_LOCK_FREE == 2, "a lock would not work between processes");

// A time, and the session that it belongs to, in one word.
static inline uint64_t pl_progress(uint32_t serial, uint64_t time) {
  return (uint64_t)serial << PL_TIME_BITS | time;
}

static inline void pl_signal_notify(pl_shared *shared, pl_sleeper whom, bool urgent) {
  pl_signal *signal = &((pl_audio_memory *)pl_shared_base(shared))->signals[whom];
  atomic_fetch_add(&signal->notified, 1);
  uint32_t state = signal->state;
  if (state >= (urgent ? PL_POLLING : PL_ASLEEP))
    pl_wake(shared, whom, &signal->notified);
}

// `notified` must have been read before finding that there was nothing to do.
static inline void pl_signal_wait(pl_shared *shared, pl_sleeper who, uint32_t notified,
                                  pl_sleep how, int64_t nanoseconds) {
  pl_signal *signal = &((pl_audio_memory *)pl_shared_base(shared))->signals[who];
  signal->state = how;
  pl_sleep_on(shared, who, &signal->notified, notified, nanoseconds);
  signal->state = PL_AWAKE;
}
