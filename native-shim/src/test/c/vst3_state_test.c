#include "vst3/programs.h"
#include "vst3/rig.h"

static memory_stream state, controller_state;

static double program_fraction(const char *preset) {
  uint32_t index = 0;
  while (strcmp(pl_presets[index].id, preset) != 0)
    CHECK(++index < PL_PRESET_COUNT);
  return (index + 1.0) / (VST3_PROGRAM_COUNT - 1);
}

static void choose(session *host, double fraction) {
  CHECK(V3_CALL(host->controller, set_parameter_normalised, VST3_PROGRAM_ID, fraction) == V3_OK);
  CHECK(changes_add(&host->changes, VST3_PROGRAM_ID, 0, fraction));
}

static void save(session *host, int32_t step) {
  CHECK(V3_CALL(host->component, get_state, stream_new(&state, step)) == V3_OK);
  CHECK(V3_CALL(host->controller, get_state, stream_new(&controller_state, step)) == V3_OK);
}

static session *reopened(void) {
  session *host = open_host("Test");
  CHECK(V3_CALL(host->component, set_state, stream_rewound(&state)) == V3_OK);
  CHECK(V3_CALL(host->controller, set_component_state, stream_rewound(&state)) == V3_OK);
  CHECK(V3_CALL(host->controller, set_state, stream_rewound(&controller_state)) == V3_OK);
  return host;
}

static void state_survives_a_stream_that_moves_a_byte_at_a_time(session *host) {
  set_value(host, "zone3.position", -50);
  set_value(host, "bypass", 1);
  save(host, 1);
  session *later = reopened();
  CHECK(value_of(later, "zone3.position") == -50 && value_of(later, "bypass") == 1);
  session_close(later);
}

static void a_change_that_no_block_has_carried_yet_is_saved(session *host) {
  CHECK(session_start(host, 48000, 64, false));
  set_value(host, "zone1.gain", -10);
  save(host, INT32_MAX);
  session *later = reopened();
  CHECK(value_of(later, "zone1.gain") == -10);
  session_close(later);
}

static void state_cut_short_anywhere_changes_nothing(session *host) {
  set_value(host, "zone1.gain", -10);
  save(host, 7);
  set_value(host, "zone1.gain", 5);
  while (state.size-- > 0) {
    CHECK(V3_CALL(host->component, set_state, stream_rewound(&state)) == V3_FALSE);
    CHECK(value_of(host, "zone1.gain") == 5);
  }
}

static void a_full_stream_fails_the_save(session *host) {
  stream_new(&state, 7);
  state.capacity = 10;
  CHECK(V3_CALL(host->component, get_state, stream_rewound(&state)) == V3_FALSE);
}

static void a_program_sets_everything_but_bypass_and_tells_the_host(session *host) {
  set_value(host, "bypass", 1);
  set_value(host, "output.gain", -10);
  choose(host, program_fraction("swap-sides"));
  CHECK(host->restarts == V3_RESTART_PARAM_VALUES_CHANGED);
  CHECK(value_of(host, "zone1.move") == 200 && value_of(host, "output.gain") == 0);
  choose(host, 0);
  CHECK(value_of(host, "zone1.move") == 0 && value_of(host, "bypass") == 1);
}

static void a_host_that_repeats_the_program_after_a_reload_undoes_no_edit(session *host) {
  choose(host, program_fraction("swap-sides"));
  set_value(host, "zone1.move", 100);
  save(host, INT32_MAX);
  session *later = reopened();
  CHECK(session_start(later, 48000, 64, false));
  choose(later, program_fraction("swap-sides"));
  run_block(later);
  CHECK(value_of(later, "zone1.move") == 100);
  session_close(later);
}

static void version_1_of_the_controller_state_is_read(session *host) {
  stream_new(&controller_state, 1);
  memcpy(controller_state.bytes, "\1\2", controller_state.size = 2);
  CHECK(V3_CALL(host->controller, set_state, stream_rewound(&controller_state)) == V3_OK);
  controller_state.bytes[1] = 255;
  CHECK(V3_CALL(host->controller, set_state, stream_rewound(&controller_state)) == V3_FALSE);
  CHECK(V3_CALL(host->controller, get_parameter_normalised, VST3_PROGRAM_ID) ==
        2.0 / (VST3_PROGRAM_COUNT - 1));
}

static void a_state_with_another_latency_tells_the_host(session *host) {
  set_value(host, "latency", 0);
  save(host, INT32_MAX);
  session *later = reopened();
  CHECK(later->restarts == V3_RESTART_LATENCY_CHANGED);
  session_close(later);
}

static void ardour_is_told_only_from_a_block_and_may_choose_a_program_again(void) {
  session *ardour = open_host("Ardour");
  CHECK(session_start(ardour, 48000, 64, false));
  choose(ardour, program_fraction("swap-sides"));
  set_value(ardour, "latency", 0);
  CHECK(ardour->restarts == 0);
  automate(ardour, "zone1.move", 0, 100);
  run_block(ardour);
  CHECK(ardour->restarts == (V3_RESTART_PARAM_VALUES_CHANGED | V3_RESTART_LATENCY_CHANGED));
  CHECK(value_of(ardour, "zone1.move") == 100);
  choose(ardour, program_fraction("swap-sides"));
  CHECK(value_of(ardour, "zone1.move") == 200);
  session_close(ardour);
}

static void a_host_that_read_a_passing_latency_is_told_to_read_again(void) {
  session *ardour = open_host("Ardour");
  CHECK(session_start(ardour, 48000, 64, false));
  set_value(ardour, "latency", 0);
  CHECK(V3_CALL(ardour->processor, get_latency_samples) == 640);
  set_value(ardour, "latency", 1);
  run_block(ardour);
  CHECK(ardour->restarts == V3_RESTART_LATENCY_CHANGED);
  ardour->restarts = 0;
  CHECK(V3_CALL(ardour->processor, get_latency_samples) == 5120);
  run_block(ardour);
  CHECK(ardour->restarts == 0);
  session_close(ardour);
}

int main(void) {
  do_without_java();
  RUN_EACH(state_survives_a_stream_that_moves_a_byte_at_a_time,
           a_change_that_no_block_has_carried_yet_is_saved,
           state_cut_short_anywhere_changes_nothing, a_full_stream_fails_the_save,
           a_program_sets_everything_but_bypass_and_tells_the_host,
           a_host_that_repeats_the_program_after_a_reload_undoes_no_edit,
           version_1_of_the_controller_state_is_read, a_state_with_another_latency_tells_the_host);
  ardour_is_told_only_from_a_block_and_may_choose_a_program_again();
  a_host_that_read_a_passing_latency_is_told_to_read_again();
}
