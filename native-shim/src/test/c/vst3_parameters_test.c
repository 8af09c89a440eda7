#include "vst3/programs.h"
#include "vst3/rig.h"
#include "vst3/utf16.h"

#include <math.h>
#include <uchar.h>

static bool reads(const int16_t *wide, const char *expected) {
  char text[VST3_TEXT_BYTES];
  utf8_from_utf16(text, sizeof text, wide);
  return strcmp(text, expected) == 0;
}

static struct v3_param_info info_of(session *host, v3_param_id id) {
  struct v3_param_info info;
  int32_t index = 0;
  do
    CHECK(V3_CALL(host->controller, get_parameter_info, index++, &info) == V3_OK);
  while (info.param_id != id);
  return info;
}

static bool shows(session *host, const char *id, double fraction, const char *expected) {
  v3_str_128 text;
  CHECK(V3_CALL(host->controller, get_parameter_string_for_value, number_of(id), fraction, text) ==
        V3_OK);
  return reads(text, expected);
}

// NaN if it is refused.
static double typed(session *host, const char *id, const char16_t *text) {
  double fraction = NAN;
  V3_CALL(host->controller, get_parameter_value_for_string, number_of(id), (int16_t *)text,
          &fraction);
  return fraction;
}

static void the_class_id_is_the_released_one(void) {
  struct v3_plugin_factory **factory = GetPluginFactory();
  struct v3_class_info info;
  CHECK(V3_CALL(factory, get_class_info, 0, &info) == V3_OK);
  // In COM's order, the first three fields are little-endian.
  const char *start =
      V3_COM_COMPAT ? "\x52\x8C\x1B\x6E\x47\x9D\x3A\x4F" : "\x6E\x1B\x8C\x52\x9D\x47\x4F\x3A";
  CHECK(!memcmp(info.class_id, start, 8));
  CHECK(!memcmp(info.class_id + 8, "\xA5\xC0\x31\x7E\x42\xD8\xB9\xF6", 8));
  void *iface = &info;
  CHECK(V3_CALL(factory, create_instance, info.class_id, v3_bstream_iid, &iface) ==
        V3_NO_INTERFACE);
  CHECK(iface == NULL);
  com_release(factory);
}

static void a_parameter_has_its_name_unit_and_group(session *host) {
  struct v3_param_info gain = info_of(host, number_of("zone2.gain"));
  CHECK(reads(gain.title, "Zone 2 Gain") && reads(gain.units, "dB"));
  CHECK(gain.flags == V3_PARAM_CAN_AUTOMATE && gain.step_count == 0);
  CHECK(fabs(gain.default_normalised_value - 40.0 / 60) < 1e-12);

  struct v3_unit_information **units = com_ask(host->controller, v3_unit_information_iid);
  v3_unit_info unit;
  CHECK(V3_CALL(units, get_unit_info, gain.unit_id, &unit) == V3_OK && reads(unit.name, "Zone 2"));
  int32_t stems = info_of(host, number_of("bass.mute")).unit_id;
  CHECK(gain.unit_id == 2 && stems == 5);
  CHECK(V3_CALL(units, get_unit_info, stems, &unit) == V3_OK && reads(unit.name, "Stems"));
  com_release(units);

  CHECK(info_of(host, number_of("bypass")).flags == (V3_PARAM_CAN_AUTOMATE | V3_PARAM_IS_BYPASS));
  CHECK(info_of(host, number_of("latency")).flags == V3_PARAM_IS_LIST);
  CHECK(info_of(host, number_of("method")).step_count == 3);
}

static void the_released_parameters_keep_their_places(session *host) {
  static const struct {
    int32_t index;
    v3_param_id id;
  } RELEASED[] = {{0, 100}, {20, 200},         {79, 419}, {84, 5}, {85, VST3_PROGRAM_ID},
                  {97, 20}, {98, VST3_MORE_ID}};
  for (size_t i = 0; i < sizeof RELEASED / sizeof *RELEASED; i++) {
    struct v3_param_info info;
    CHECK(V3_CALL(host->controller, get_parameter_info, RELEASED[i].index, &info) == V3_OK);
    CHECK(info.param_id == RELEASED[i].id);
  }
  CHECK(info_of(host, VST3_PROGRAM_ID).step_count == 11);
  for (int i = 0; i < PL_PARAM_COUNT; i++)
    CHECK(reads(info_of(host, pl_params[i].number).title, pl_params[i].name));

  session *ardour = open_host("Ardour"); // which lacks "More Presets"
  for (int i = 0; i < PL_PARAM_COUNT; i++)
    CHECK(reads(info_of(ardour, pl_params[i].number).title, pl_params[i].name));
  session_close(ardour);
}

static void typed_text_is_understood(session *host) {
  CHECK(typed(host, "zone1.position", u"L50") == 0.25);
  CHECK(typed(host, "zone1.gain", u"-10,0 dB") == 0.5);
  CHECK(typed(host, "zone1.phase.low", u"90°") == 0.5);
  CHECK(isnan(typed(host, "zone1.gain", u"loud \U0001F3B8")));
}

static void every_text_that_is_shown_can_be_typed(session *host) {
  for (int32_t i = 0; i < V3_CALL(host->controller, get_parameter_count); i++) {
    struct v3_param_info info;
    CHECK(V3_CALL(host->controller, get_parameter_info, i, &info) == V3_OK);
    int32_t steps = info.step_count ? info.step_count : 20;
    for (double step = 0; step <= steps; step++) {
      v3_str_128 text;
      double back;
      V3_CALL(host->controller, get_parameter_string_for_value, info.param_id, step / steps, text);
      CHECK(V3_CALL(host->controller, get_parameter_value_for_string, info.param_id, text, &back) ==
            V3_OK);
      CHECK(fabs(back - step / steps) < 0.01);
    }
  }
}

static void the_unit_appears_once(session *host) {
  CHECK(shows(host, "zone1.gain", 0.5, "-10.0"));
  CHECK(shows(host, "zone1.phase.low", 0.5, "90"));
  CHECK(shows(host, "zone1.high", 1, "20000"));
  session *ardour = open_host("Ardour");
  CHECK(shows(ardour, "zone1.gain", 0.5, "-10.0 dB"));
  CHECK(shows(ardour, "zone1.phase.low", 0.5, "90°"));
  session_close(ardour);
}

static void nonsense_is_refused_or_clamped(session *host) {
  struct v3_param_info info;
  CHECK(V3_CALL(host->controller, get_parameter_info, -1, &info) == V3_INVALID_ARG);
  CHECK(V3_CALL(host->controller, get_parameter_info, PL_PARAM_COUNT + 2, &info) == V3_INVALID_ARG);
  CHECK(V3_CALL(host->controller, set_parameter_normalised, 987654, 0.5) == V3_INVALID_ARG);
  V3_CALL(host->controller, set_parameter_normalised, number_of("zone1.gain"), 7);
  CHECK(value_of(host, "zone1.gain") == 20);
  V3_CALL(host->controller, set_parameter_normalised, VST3_PROGRAM_ID, NAN);
  CHECK(V3_CALL(host->controller, get_parameter_normalised, VST3_PROGRAM_ID) == 0);
}

static void a_late_copy_of_automation_does_not_reach_the_sound(session *host) {
  CHECK(session_start(host, 48000, 64, false));
  automate(host, "zone1.position", 10, 50);
  run_block(host);
  set_value(host, "zone1.position", -50);
  CHECK(value_of(host, "zone1.position") == -50);
  run_block(host);
  CHECK(pl_value(core_of(host), index_of("zone1.position")) == 50);
  CHECK(value_of(host, "zone1.position") == 50);
}

static void parameters_can_be_flushed_without_audio(session *host) {
  automate(host, "zone1.move", 0, 100);
  CHECK(session_process_buses(host, NULL, NULL, 0) == V3_OK);
  CHECK(value_of(host, "zone1.move") == 100);
  CHECK(session_start(host, 48000, 64, false));
  automate(host, "zone1.move", 0, -100);
  CHECK(session_process_buses(host, NULL, NULL, 0) == V3_OK);
  CHECK(value_of(host, "zone1.move") == -100);
}

static void a_point_on_the_end_of_a_block_counts(session *host) {
  CHECK(session_start(host, 48000, 64, false));
  automate(host, "zone1.position", 0, 25);
  automate(host, "zone1.position", 64, 50);
  run_block(host);
  CHECK(value_of(host, "zone1.position") == 50);
}

int main(void) {
  do_without_java();
  the_class_id_is_the_released_one();
  RUN_EACH(a_parameter_has_its_name_unit_and_group, the_released_parameters_keep_their_places,
           typed_text_is_understood, every_text_that_is_shown_can_be_typed, the_unit_appears_once,
           nonsense_is_refused_or_clamped, a_late_copy_of_automation_does_not_reach_the_sound,
           parameters_can_be_flushed_without_audio, a_point_on_the_end_of_a_block_counts);
}
