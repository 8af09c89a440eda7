// These share one instance, whose stand-in engine doubles the sound.
#include "vst3/rig.h"

#include <math.h>
#include <pthread.h>

enum { FRAMES = 16384, STEREO = V3_SPEAKER_L | V3_SPEAKER_R };

static float left[FRAMES], right[FRAMES];
static float *both[] = {left, right};

static uint32_t latency_of(session *host) {
  return V3_CALL(host->processor, get_latency_samples);
}

static void fill(float value) {
  for (int i = 0; i < FRAMES; i++)
    left[i] = right[i] = value;
}

static void restart(session *host) {
  session_stop(host);
  CHECK(session_start(host, 48000, FRAMES, true));
  fill(0);
}

// Doubled, so the engine and not the dry fallback has made it.
static bool is_impulse_at(const float *samples, uint32_t time) {
  for (uint32_t i = 0; i < FRAMES; i++)
    if (samples[i] != (i == time ? 2 : 0))
      return false;
  return true;
}

static bool accepts(session *host, v3_speaker_arrangement in, v3_speaker_arrangement out) {
  v3_speaker_arrangement outputs[] = {out, STEREO, 0}, current;
  bool accepted = V3_CALL(host->processor, set_bus_arrangements, &in, 1, outputs, 3) == V3_TRUE;
  CHECK(V3_CALL(host->processor, get_bus_arrangement, V3_OUTPUT, 0, &current) == V3_OK);
  CHECK(accepted == (current == out));
  return accepted;
}

static void only_mono_and_stereo_floats_are_accepted(session *host) {
  CHECK(accepts(host, V3_SPEAKER_M, V3_SPEAKER_M) && accepts(host, V3_SPEAKER_M, STEREO));
  CHECK(accepts(host, STEREO, STEREO) && !accepts(host, 0x3F, 0x3F));
  CHECK(V3_CALL(host->processor, can_process_sample_size, V3_SAMPLE_64) == V3_FALSE);
  CHECK(!session_start(host, NAN, FRAMES, true));
  CHECK(session_process(host, left, right, 64) == V3_NOT_INITIALIZED);
}

static void an_impulse_comes_out_after_the_reported_latency(session *host) {
  restart(host);
  left[0] = right[0] = 1;
  CHECK(session_process(host, left, right, FRAMES) == V3_OK);
  CHECK(latency_of(host) == 5120 && is_impulse_at(left, 5120) && is_impulse_at(right, 5120));
  CHECK(V3_CALL(host->processor, get_tail_samples) >= 5120);
}

static void a_new_latency_holds_even_if_the_host_does_not_reactivate(session *host) {
  restart(host);
  set_value(host, "latency", 0);
  CHECK(host->restarts == V3_RESTART_LATENCY_CHANGED && latency_of(host) == 640);
  left[0] = right[0] = 1;
  CHECK(session_process(host, left, right, FRAMES) == V3_OK);
  CHECK(is_impulse_at(left, 640));
}

static void a_lone_input_channel_is_a_source_at_the_centre(session *host) {
  restart(host);
  left[0] = 1;
  struct v3_audio_bus_buffers in = {1, .channel_buffers_32 = both};
  struct v3_audio_bus_buffers out = {2, .channel_buffers_32 = both};
  CHECK(session_process_buses(host, &in, &out, FRAMES) == V3_OK);
  CHECK(is_impulse_at(left, latency_of(host)) && is_impulse_at(right, latency_of(host)));
}

static void a_lone_output_channel_gets_the_mean(session *host) {
  restart(host);
  left[0] = 2;
  struct v3_audio_bus_buffers in = {2, .channel_buffers_32 = both};
  struct v3_audio_bus_buffers out = {1, .channel_buffers_32 = both};
  CHECK(session_process_buses(host, &in, &out, FRAMES) == V3_OK);
  CHECK(is_impulse_at(left, latency_of(host)));
}

static void a_zone_leaves_the_main_output_only_for_a_bus_that_is_active(session *host) {
  static float zone[2][FRAMES];
  set_value(host, "zone1.output", 1);
  V3_CALL(host->component, get_state, stream_new(&(memory_stream){0}, INT32_MAX)); // applies it
  for (int active = 1; active >= 0; active--) {
    CHECK(V3_CALL(host->component, activate_bus, V3_AUDIO, V3_OUTPUT, 1, active) == V3_OK);
    restart(host);
    fill(1);
    zone[1][FRAMES - 1] = 0;
    struct v3_audio_bus_buffers in = {2, .channel_buffers_32 = both};
    struct v3_audio_bus_buffers out[] = {in,
                                         {2, .channel_buffers_32 = (float *[]){zone[0], zone[1]}}};
    struct v3_process_data data = {V3_OFFLINE, V3_SAMPLE_32,  FRAMES,        1,
                                   2,          .inputs = &in, .outputs = out};
    CHECK(V3_CALL(host->processor, process, &data) == V3_OK);
    CHECK(zone[1][FRAMES - 1] == 0.5f * active && right[FRAMES - 1] == 2 - 0.5f * active);
  }
}

static void the_tail_outlasts_input_that_is_flagged_silent(session *host) {
  restart(host);
  left[0] = right[0] = 1;
  CHECK(session_process(host, left, right, 1) == V3_OK);
  struct v3_audio_bus_buffers in = {2, 3, .channel_buffers_32 = both}, out = in;
  fill(0.5f); // not to be read
  CHECK(session_process_buses(host, &in, &out, FRAMES) == V3_OK);
  CHECK(out.channel_silence_bitset == 0 && is_impulse_at(left, latency_of(host) - 1));
  CHECK(session_process_buses(host, &in, &out, FRAMES) == V3_OK);
  CHECK(out.channel_silence_bitset == 3);
}

static void no_old_audio_follows_a_pause_in_processing(session *host) {
  fill(0.5f);
  CHECK(session_process(host, left, right, FRAMES) == V3_OK);
  V3_CALL(host->processor, set_processing, false);
  V3_CALL(host->processor, set_processing, true);
  fill(0);
  CHECK(session_process(host, left, right, FRAMES) == V3_OK);
  for (int i = 0; i < FRAMES; i++)
    CHECK(left[i] == 0 && right[i] == 0);
}

static void a_rate_out_of_range_fails_an_export_and_passes_the_sound(session *host) {
  session_stop(host);
  CHECK(session_start(host, 1234.5678, FRAMES, true));
  fill(0.5f);
  CHECK(session_process(host, left, right, FRAMES) == V3_INTERNAL_ERR);
  CHECK(left[latency_of(host) - 1] == 0 && left[latency_of(host)] == 0.5f);
  restart(host);
}

static atomic_bool played;

static void *play(void *host) {
  for (int block = 0; block < 500; block++) {
    automate(host, "zone1.position", block % 64, block % 100);
    run_block(host);
  }
  played = true;
  return NULL;
}

// ThreadSanitizer is the judge of this one.
static void the_main_thread_may_work_while_audio_runs(session *host) {
  static memory_stream state;
  pthread_t audio;
  CHECK(pthread_create(&audio, NULL, play, host) == 0);
  for (int round = 0; !played; round++) {
    set_value(host, "zone1.width", 2 + round % 100);
    CHECK(value_of(host, "zone1.position") >= 0 && latency_of(host) == 640);
    CHECK(V3_CALL(host->component, get_state, stream_new(&state, INT32_MAX)) == V3_OK);
    CHECK(V3_CALL(host->component, set_state, stream_rewound(&state)) == V3_OK);
  }
  pthread_join(audio, NULL);
}

int main(int count, char **arguments) {
  be_child_if_started_as_one(count, arguments);
  use_children(SOUND_CHILDREN);
  session *host = open_host("Test");
  set_value(host, "rest.gain", 2);
  only_mono_and_stereo_floats_are_accepted(host);
  an_impulse_comes_out_after_the_reported_latency(host);
  a_new_latency_holds_even_if_the_host_does_not_reactivate(host);
  a_lone_input_channel_is_a_source_at_the_centre(host);
  a_lone_output_channel_gets_the_mean(host);
  a_zone_leaves_the_main_output_only_for_a_bus_that_is_active(host);
  the_tail_outlasts_input_that_is_flagged_silent(host);
  no_old_audio_follows_a_pause_in_processing(host);
  a_rate_out_of_range_fails_an_export_and_passes_the_sound(host);
  the_main_thread_may_work_while_audio_runs(host);
  session_close(host);
}
