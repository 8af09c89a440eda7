#include "vst3/programs.h"
#include "vst3/rig.h"
#include "vst3/utf16.h"

static memory_stream state, controller_state;

static double program_fraction(const char *preset) {
  uint32_t index = 0;
  while (strcmp(pl_presets[index].id, preset) != 0)
    CHECK(++index < PL_PRESET_COUNT);
  return (double)index / (VST3_PROGRAM_COUNT - 1);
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

static void the_controller_state_with_more_presets_is_read(session *host) {
  stream_new(&controller_state, 1);
  memcpy(controller_state.bytes, "\1\2\3", controller_state.size = 3);
  CHECK(V3_CALL(host->controller, set_state, stream_rewound(&controller_state)) == V3_OK);
  CHECK(V3_CALL(host->controller, get_parameter_normalised, VST3_PROGRAM_ID) == 2.0 / 11);
  CHECK(V3_CALL(host->controller, get_parameter_normalised, VST3_MORE_ID) == 3.0 / 100);
}

static void a_program_leaves_the_latency_alone(session *host) {
  set_value(host, "latency", 0);
  for (int program = VST3_PROGRAM_COUNT - 1; program >= 0; program--) {
    choose(host, program / (VST3_PROGRAM_COUNT - 1.0));
    CHECK(value_of(host, "latency") == 0);
  }
}

static void the_current_program_can_be_chosen_again_after_an_edit(session *host) {
  CHECK(session_start(host, 48000, 64, false));
  for (int round = 0; round < 3; round++) {
    automate(host, "zone1.gain", 0, -12);
    run_block(host);
    choose(host, 0);
    run_block(host);
    CHECK(value_of(host, "zone1.gain") == 0);
    save(host, INT32_MAX);
    CHECK(V3_CALL(host->component, set_state, stream_rewound(&state)) == V3_OK);
  }
}

static void the_late_second_copy_of_a_choice_undoes_no_edit(session *host) {
  CHECK(session_start(host, 48000, 64, false));
  CHECK(changes_add(&host->changes, VST3_PROGRAM_ID, 0, program_fraction("swap-sides")));
  run_block(host);
  automate(host, "zone1.move", 0, 100);
  run_block(host);
  V3_CALL(host->controller, set_parameter_normalised, VST3_PROGRAM_ID,
          program_fraction("swap-sides"));
  CHECK(value_of(host, "zone1.move") == 100 && host->restarts == V3_RESTART_PARAM_VALUES_CHANGED);
}

static void a_host_that_repeats_every_parameter_undoes_no_edit(session *host) {
  set_value(host, "zone1.move", 100);
  struct v3_param_info info;
  for (int32_t i = 0; V3_CALL(host->controller, get_parameter_info, i, &info) == V3_OK; i++) {
    double fraction = V3_CALL(host->controller, get_parameter_normalised, info.param_id);
    V3_CALL(host->controller, set_parameter_normalised, info.param_id, fraction);
  }
  CHECK(value_of(host, "zone1.move") == 100);
}

static void a_state_tells_the_host_of_its_values_and_its_latency(session *host) {
  set_value(host, "latency", 0);
  save(host, INT32_MAX);
  session *later = reopened();
  CHECK(later->restarts == (V3_RESTART_LATENCY_CHANGED | V3_RESTART_PARAM_VALUES_CHANGED));
  session_close(later);
}

static v3_result get_string(void *self, const char *id, int16_t *text, uint32_t size) {
  utf16_from_utf8(text, size / 2, "src/test/\U0001F3B8.project");
  return strcmp(id, "FilePathString") == 0 ? V3_OK : V3_FALSE;
}

static v3_attribute_list **get_attributes(void *self) {
  static const v3_attribute_list methods = {.get_string = get_string}, *list = &methods;
  return (v3_attribute_list **)&list;
}

static void a_side_file_is_looked_for_where_the_state_came_from(session *host) {
  static const struct v3_stream_attributes methods = {COM_METHODS,
                                                      .get_attributes = get_attributes};
  char *path = core_of(host)->extras.side_path;
  strcpy(path, "/old/song/resources/state-1.bin");
  save(host, INT32_MAX);
  state.com.interfaces[1] = (com_interface){&methods, &state.com, {v3_stream_attributes_iid}};
  CHECK(V3_CALL(host->component, set_state, stream_rewound(&state)) == V3_OK);
  CHECK(strcmp(path, "src/test/resources/state-1.bin") == 0);
}

static void a_preset_saved_meanwhile_does_not_shift_the_programs_that_ardour_has_listed(void) {
  session *ardour = open_host("Ardour");
  pl_preset_list *presets = &((vst3_instance *)com_owner(ardour->component))->programs.presets;
  uint32_t last = pl_preset_list_count(presets) - 1;
  presets->later[presets->later_count++] = &pl_presets[0];
  choose(ardour, 1);
  CHECK(core_of(ardour)->preset_loaded == pl_preset_list_get(presets, last));
  session_close(ardour);
}

int main(void) {
  do_without_java();
  a_preset_saved_meanwhile_does_not_shift_the_programs_that_ardour_has_listed();
  RUN_EACH(
      state_survives_a_stream_that_moves_a_byte_at_a_time,
      a_change_that_no_block_has_carried_yet_is_saved, state_cut_short_anywhere_changes_nothing,
      a_full_stream_fails_the_save, a_program_sets_everything_but_bypass_and_tells_the_host,
      a_program_leaves_the_latency_alone, the_current_program_can_be_chosen_again_after_an_edit,
      the_late_second_copy_of_a_choice_undoes_no_edit,
      a_host_that_repeats_every_parameter_undoes_no_edit,
      a_host_that_repeats_the_program_after_a_reload_undoes_no_edit,
      version_1_of_the_controller_state_is_read, the_controller_state_with_more_presets_is_read,
      a_state_tells_the_host_of_its_values_and_its_latency,
      a_side_file_is_looked_for_where_the_state_came_from);
}
