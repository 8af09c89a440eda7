#include "vst3/rig.h"

#include <math.h>

enum { RATE = 48000, LATENCY = 5120, BLOCK = 64, TICKS = 1920, TICK = 13 };

static session *started(const char *name, bool on_a_channel) {
  session *host = open_host(name);
  struct v3_channel_listener **listener = com_ask(host->controller, v3_channel_listener_iid);
  if (on_a_channel)
    V3_CALL(listener, set_channel_context_infos, NULL);
  com_release(listener);
  CHECK(session_start(host, RATE, BLOCK, false));
  return host;
}

// Where the core takes the next sample to lie.
static int64_t next_sample(session *host) {
  const pl_audio_link *link = &core_of(host)->audio.link;
  return (int64_t)link->song_offset + (int64_t)link->written;
}

static void the_position_is_ahead_by(int64_t lead, const char *name, bool on_a_channel) {
  session *host = started(name, on_a_channel);
  host->timeline.project_time_in_samples = RATE;
  run_block(host);
  CHECK(next_sample(host) == RATE + BLOCK + lead);
  CHECK(core_of(host)->audio.link.early_automation == (lead > 0));
  session_close(host);
}

// As Ardour has them, at 120 beats a minute.
static double quarters(int64_t sample) {
  return floor(sample * 2.0 / RATE * TICKS) / TICKS;
}

static void a_loop_is_followed_to_a_tick_and_from_its_second_pass_exactly(int64_t start,
                                                                          int64_t length) {
  session *host = started("Ardour", true);
  struct v3_process_context *time = &host->timeline;
  time->state |= V3_PROCESS_CTX_CYCLE_ACTIVE | V3_PROCESS_CTX_CYCLE_VALID |
                 V3_PROCESS_CTX_PROJECT_TIME_VALID | V3_PROCESS_CTX_TEMPO_VALID;
  time->bpm = 120;
  time->cycle_start_quarters = quarters(start);
  time->cycle_end_quarters = quarters(start + length);
  for (int64_t played = 0; played < 4 * length; played += BLOCK) {
    time->project_time_in_samples = start + played % length;
    time->project_time_quarters = quarters(time->project_time_in_samples);
    run_block(host);
    int64_t entered = (played + BLOCK + LATENCY) % length;
    int64_t allowed = played < length ? TICK * (LATENCY / length + 1) : 0;
    if (entered > allowed + TICK && entered < length - allowed - TICK)
      CHECK(llabs(next_sample(host) - (start + entered)) <= allowed);
  }
  session_close(host);
}

int main(void) {
  do_without_java();
  the_position_is_ahead_by(0, "Test", true);
  the_position_is_ahead_by(LATENCY, "Ardour", true);
  the_position_is_ahead_by(0, "Ardour", false);
  a_loop_is_followed_to_a_tick_and_from_its_second_pass_exactly(0, RATE / 2);
  a_loop_is_followed_to_a_tick_and_from_its_second_pass_exactly(123457, 20011);
  a_loop_is_followed_to_a_tick_and_from_its_second_pass_exactly(1000, 3001);
}
