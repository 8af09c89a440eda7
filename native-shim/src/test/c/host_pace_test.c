#include "support/testing.h"

#define BLOCK (5 * PL_MILLISECOND)

typedef struct {
  pl_host_pace pace;
  int64_t now;
} simulation;

// Runs blocks `period` apart, and returns how long the last one could have waited.
static int64_t run(simulation *host, int blocks, int64_t period, bool on_time) {
  for (int i = 0; i < blocks; i++) {
    pl_pace_begin(&host->pace, host->now += period, BLOCK);
    pl_pace_end(&host->pace, host->now);
  }
  return pl_pace_deadline(&host->pace, on_time) - host->now;
}

static simulation playing(void) {
  simulation host = {.now = 1000 * PL_SECOND};
  run(&host, 10, BLOCK, true);
  return host;
}

static void playback_waits_half_a_block_and_only_for_an_engine_that_is_on_time(void) {
  simulation host = playing();
  CHECK(run(&host, 1, BLOCK, true) == BLOCK / 2);
  CHECK(run(&host, 1, BLOCK, false) <= 0);
}

static void a_sound_card_that_runs_fast_builds_up_no_lead(void) {
  simulation host = playing();
  CHECK(run(&host, 720000, BLOCK - BLOCK / 1000, true) == BLOCK / 2);
}

static void a_host_that_catches_up_after_a_stall_has_no_lead(void) {
  simulation host = playing();
  run(&host, 1, 5 * BLOCK, true);
  CHECK(run(&host, 4, 0, true) == BLOCK / 2);
}

static void an_export_after_a_pause_has_its_whole_lead(void) {
  simulation host = playing();
  run(&host, 1, PL_SECOND, true);
  CHECK(run(&host, 4, 0, true) == 4 * BLOCK + BLOCK / 2);
}

static void an_export_may_spend_its_lead_and_playback_wears_that_off(void) {
  simulation host = playing();
  CHECK(run(&host, 200, 0, true) == PL_SECOND + BLOCK / 2);
  CHECK(run(&host, 100000, 0, false) > PL_SECOND);
  CHECK(run(&host, 4000, BLOCK, true) == BLOCK / 2);
}

static void a_host_that_rushes_from_the_start_waits_for_the_engine_until_it_slows_down(void) {
  simulation host = {.now = 1000 * PL_SECOND};
  CHECK(run(&host, 8, 0, false) <= 0);
  CHECK(run(&host, 8, 0, false) >= 2 * PL_SECOND);
  CHECK(run(&host, 200, BLOCK, false) <= 0);
  CHECK(run(&host, 16, 0, false) <= 0);
}

int main(void) {
  playback_waits_half_a_block_and_only_for_an_engine_that_is_on_time();
  a_sound_card_that_runs_fast_builds_up_no_lead();
  a_host_that_catches_up_after_a_stall_has_no_lead();
  an_export_after_a_pause_has_its_whole_lead();
  an_export_may_spend_its_lead_and_playback_wears_that_off();
  a_host_that_rushes_from_the_start_waits_for_the_engine_until_it_slows_down();
}
