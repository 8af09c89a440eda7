// Turns the shared memory into a sequence of steps, in the order of time.
#include "link/child_end.h"
#include "link/ring.h"

#include <stdio.h>
#include <stdlib.h>

_Static_assert(offsetof(pl_step, samples) == 20, "Java reads the samples at this offset");

// A session's snapshot is told as this many steps after PL_START.
enum { SNAPSHOT_STEPS = PL_PARAM_COUNT + 3 };

typedef struct {
  pl_step step; // first, so that a step leads back to its end
  pl_shared *shared;
  pl_audio_memory *memory; // its base
  uint32_t generation;

  pl_session session;
  uint32_t serial;
  bool in_session, routing;
  int told; // steps of the snapshot
  uint64_t time, ready, events_read;

  uint32_t frames_in; // of the step that Java is working on
  int priority;
  int64_t poll_interval, next_frame_due, step_began, busy;
  uint32_t busy_frames;
} engine_end;

pl_step *pl_engine_end_on(pl_shared *shared, uint32_t generation) {
  engine_end *end = calloc(1, sizeof *end);
  if (!end)
    return NULL;
  end->shared = shared;
  end->memory = pl_shared_base(shared);
  end->generation = generation;
  return &end->step;
}

pl_step *pl_link_engine_attach(int32_t generation) {
  pl_shared *shared = pl_parent_memory(sizeof(pl_audio_memory));
  return shared ? pl_engine_end_on(shared, (uint32_t)generation) : NULL;
}

static bool give(engine_end *end, int32_t kind, int32_t index, double value) {
  end->step.kind = kind;
  end->step.index = index;
  end->step.value = value;
  if (kind == PL_SET && value != 0 && !end->routing && pl_param_part(index) >= 0) {
    end->routing = true;
    end->memory->parts_from = pl_progress(end->serial, end->ready);
  }
  return true;
}

static void report_progress(engine_end *end) {
  end->memory->events_read = end->events_read;
  end->memory->progress = pl_progress(end->serial, end->time);
  end->memory->ready = pl_progress(end->serial, end->ready);
  pl_signal_notify(end->shared, PL_FOR_SHIM, true);
}

static void hand_over_meters(engine_end *end) {
  pl_meter_frame *frame = &end->memory->meters[end->memory->meters_written % PL_METER_FRAMES];
  frame->meters = end->step.meters;
  frame->time = end->time;
  end->memory->meters_written++;
}

static void hand_over_output(engine_end *end) {
  // What an earlier step gave ahead is not written again: the shim may be reading it.
  uint32_t given = (uint32_t)(end->ready - end->time), frames = (uint32_t)end->step.index;
  if (frames > given) {
    for (int channel = 0; channel < 2; channel++)
      pl_ring_write(end->memory->output[channel], end->session.capacity, end->ready,
                    end->step.samples[channel] + given, frames - given);
    for (int i = 0; end->routing && i < 2 * PL_PARTS; i++)
      pl_ring_write(end->memory->parts[i / 2][i % 2], end->session.capacity, end->ready,
                    end->step.parts[i / 2][i % 2] + given, frames - given);
    end->ready = end->time + frames;
    end->next_frame_due =
        end->step_began + (int64_t)((frames - end->frames_in) / end->session.rate * PL_SECOND);
  }
  end->memory->lacks_side = end->step.flags & PL_LACKS_SIDE ? end->serial : 0;
  end->memory->lacks_network = end->step.flags & PL_LACKS_NETWORK ? end->serial : 0;
  end->time += end->frames_in;
  if (end->step.flags & PL_HAS_METERS)
    hand_over_meters(end);
  end->busy += pl_now() - end->step_began;
  end->busy_frames += end->frames_in;
  end->frames_in = 0;
  report_progress(end);

  double seconds = end->busy_frames / end->session.rate;
  if (seconds >= 0.5) {
    end->memory->load = (float)((double)end->busy / PL_SECOND / seconds);
    end->busy = end->busy_frames = 0;
  }
}

// Just under the host's audio thread, so that waking the engine never preempts it.
static void follow_priority(engine_end *end, int hosts) {
  if (hosts == end->priority)
    return;
  end->priority = hosts;
  if (!pl_follow_priority(hosts))
    fprintf(stderr, "no right to real-time priority; `panlens doctor` says what would help\n");
}

// An eighth of the slack, or 0 if there is too little to spare.
static int64_t poll_interval_for(const pl_session *session) {
  int64_t interval = (int64_t)(session->slack / session->rate * PL_SECOND / 8);
  return interval >= PL_MILLISECOND ? interval : 0;
}

// Waking a thread is most of what a short block costs the host. So while such blocks flow, the
// engine polls for them, from just before its next frame is due. Returns 0 if it is to be woken.
static int64_t time_to_next_poll(const engine_end *end) {
  int64_t now = pl_now(), interval = end->poll_interval;
  if (!interval || !end->memory->short_blocks || now - end->step_began >= 16 * interval)
    return 0;
  int64_t until_due = end->next_frame_due - interval - now;
  return until_due > interval ? until_due : interval;
}

static bool adopt_session(engine_end *end, uint32_t serial) {
  uint64_t words[PL_SESSION_WORDS];
  for (int i = 0; i < PL_SESSION_WORDS; i++)
    words[i] = end->memory->session[i];
  if (serial % 2 || end->memory->serial != serial)
    return false;
  pl_session session;
  memcpy(&session, words, sizeof session);
  end->serial = serial;
  end->in_session = session.generation == end->generation &&
                    session.capacity >= PL_STEP_FRAMES + PL_AHEAD &&
                    session.capacity <= PL_MAX_CAPACITY;
  if (!end->in_session)
    return false;

  // Building a processor is long work, which must not starve the rest of the machine.
  if (session.rate != end->session.rate || session.latency_choice != end->session.latency_choice)
    follow_priority(end, 0);
  end->session = session;
  end->poll_interval = poll_interval_for(&session);
  end->time = end->ready = session.start;
  end->events_read = session.first_event;
  end->told = 0;
  end->routing = false;
  end->memory->parts_from = UINT64_MAX;
  report_progress(end);
  return give(end, PL_START, session.latency_choice, session.rate);
}

static bool tell_snapshot(engine_end *end) {
  int next = end->told++;
  if (next < PL_PARAM_COUNT)
    return give(end, PL_SET, next, end->session.values[next]);
  if (next == PL_PARAM_COUNT)
    return give(end, PL_AUDITION, end->session.audition, 0);
  if (next == PL_PARAM_COUNT + 1)
    return give(end, PL_EARLY_AUTOMATION, end->session.early_automation, 0);
  return give(end, PL_LOCATE, 0, end->session.song_sample);
}

static bool find_step(engine_end *end) {
  pl_audio_memory *memory = end->memory;
  // In this order: every event before `until` is then visible, and both belong to this session.
  uint64_t until = memory->written;
  uint64_t events_written = memory->events_written;
  uint32_t serial = memory->serial;
  if (serial != end->serial)
    return adopt_session(end, serial);
  if (!end->in_session)
    return false;
  if (end->told < SNAPSHOT_STEPS)
    return tell_snapshot(end);

  if (end->events_read < events_written) {
    pl_event event = memory->events[end->events_read % PL_EVENT_CAPACITY];
    if (event.time <= end->time) {
      if (++end->events_read % (PL_EVENT_CAPACITY / 4) == 0)
        report_progress(end);
      return event.kind != PL_AUDIO && give(end, event.kind, event.index, event.value);
    }
    if (event.time < until)
      until = event.time;
  }
  if (until <= end->time)
    return false;

  follow_priority(end, memory->priority);
  uint64_t frames = until - end->time;
  end->frames_in = frames < PL_STEP_FRAMES ? (uint32_t)frames : PL_STEP_FRAMES;
  for (int channel = 0; channel < 2; channel++)
    pl_ring_read(memory->input[channel], end->session.capacity, end->time,
                 end->step.samples[channel], end->frames_in);
  end->step_began = pl_now();
  end->step.flags = memory->exporting ? PL_EXPORTING : 0;
  return give(end, PL_AUDIO, (int32_t)end->frames_in, memory->awaited_side);
}

int32_t pl_link_engine_next(pl_step *step, int32_t milliseconds) {
  engine_end *end = (engine_end *)step;
  if (end->frames_in)
    hand_over_output(end);
  uint32_t notified = end->memory->signals[PL_FOR_ENGINE].notified;
  if (find_step(end))
    return true;
  int64_t pause = time_to_next_poll(end);
  if (pause)
    pl_signal_wait(end->shared, PL_FOR_ENGINE, notified, PL_POLLING, pause);
  else
    pl_signal_wait(end->shared, PL_FOR_ENGINE, notified, PL_ASLEEP, milliseconds * PL_MILLISECOND);
  return find_step(end);
}
