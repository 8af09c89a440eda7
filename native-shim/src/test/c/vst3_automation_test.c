// The stand-in engine multiplies by `rest.gain`, so a steady input shows that parameter's curve.
#include "vst3/programs.h"
#include "vst3/rig.h"

#include <math.h>

enum { BLOCK = 2048, LATENCY = 5120, STRIDE = 128 };

static float curve[BLOCK];

// Runs a block with the changes that are queued, and what it takes for that block to come out.
static void record(session *host) {
  static float left[LATENCY + BLOCK], right[LATENCY + BLOCK];
  for (int i = 0; i < LATENCY + BLOCK; i++)
    left[i] = right[i] = 1;
  CHECK(session_process(host, left, right, BLOCK) == V3_OK);
  CHECK(session_process(host, left + BLOCK, right + BLOCK, LATENCY) == V3_OK);
  memcpy(curve, left + LATENCY, sizeof curve);
}

static void start_at(session *host, double gain) {
  set_value(host, "rest.gain", gain);
  CHECK(session_start(host, 48000, LATENCY, true));
}

static void a_lone_point_ends_a_line_from_the_last_block(session *host) {
  start_at(host, 2);
  automate(host, "rest.gain", BLOCK - 1, 10);
  record(host);
  for (int i = 0; i < BLOCK - 1; i++)
    CHECK(fabs(curve[i] - (2 + 8.0 * (i / STRIDE * STRIDE + 1) / BLOCK)) < 0.001);
  CHECK(curve[BLOCK - 1] == 10);
}

static void lines_join_the_points_and_the_last_one_holds(session *host) {
  start_at(host, 0);
  automate(host, "rest.gain", 0, 4);
  automate(host, "rest.gain", 1024, 8);
  automate(host, "rest.gain", 1536, -8);
  record(host);
  CHECK(curve[0] == 4 && curve[512] == 6 && curve[1024] == 8 && curve[1280] == 0);
  CHECK(curve[1536] == -8 && curve[BLOCK - 1] == -8);
}

static void two_neighbouring_points_are_a_jump(session *host) {
  start_at(host, 2);
  automate(host, "rest.gain", 999, 2);
  automate(host, "rest.gain", 1000, 10);
  record(host);
  for (int i = 0; i < BLOCK; i++)
    CHECK(curve[i] == (i < 1000 ? 2 : 10));
}

static void a_choice_goes_straight_to_its_value(session *host) {
  start_at(host, 0);
  const pl_audio_link *link = &core_of(host)->audio.link;
  automate(host, "method", 0, 0);
  record(host);
  uint64_t events = link->events_written;
  automate(host, "method", BLOCK - 1, 3);
  record(host);
  CHECK(value_of(host, "method") == 3 && link->events_written == events + 1);
}

static void points_out_of_order_or_range_leave_the_last_value(session *host) {
  start_at(host, 2);
  automate(host, "rest.gain", INT32_MIN, 3);
  automate(host, "rest.gain", INT32_MAX, 4);
  automate(host, "rest.gain", 100, 5);
  record(host);
  CHECK(fabs(curve[0] - 3) < 0.001 && curve[BLOCK - 1] == 5);
}

int main(int count, char **arguments) {
  be_child_if_started_as_one(count, arguments);
  use_children(SOUND_CHILDREN);
  RUN_EACH(a_lone_point_ends_a_line_from_the_last_block,
           lines_join_the_points_and_the_last_one_holds, two_neighbouring_points_are_a_jump,
           a_choice_goes_straight_to_its_value, points_out_of_order_or_range_leave_the_last_value);
}
