// Modulation, the frequencies' knobs and the pages for a controller, on an inactive plugin.
#include "support/testing.h"

#include "clap/adapter.h"

#include <math.h>
#include <string.h>

enum { POSITION = 101, GAIN = 104, LOW = 106, LOW_KNOB = 122, METHOD = 3 };

static const clap_plugin_t *plugin;
static clap_event_param_value_t told;
static int times_told;

static const void *no_extension(const clap_host_t *host, const char *id) {
  return NULL;
}

static uint32_t one(const clap_input_events_t *list) {
  return 1;
}

static const clap_event_header_t *the_event(const clap_input_events_t *list, uint32_t index) {
  return list->ctx;
}

static bool take(const clap_output_events_t *list, const clap_event_header_t *event) {
  told = *(const clap_event_param_value_t *)event;
  times_told++;
  return true;
}

static void flush(void *event) {
  times_told = 0;
  pl_clap_params.flush(plugin, &(clap_input_events_t){event, one, the_event},
                       &(clap_output_events_t){NULL, take});
}

static void set(clap_id id, double value) {
  flush(&(clap_event_param_value_t){
      .header.type = CLAP_EVENT_PARAM_VALUE, .param_id = id, .value = value});
}

static void modulate(clap_id id, double amount) {
  flush(&(clap_event_param_mod_t){
      .header.type = CLAP_EVENT_PARAM_MOD, .param_id = id, .amount = amount});
}

static double shown(clap_id id) {
  double value;
  CHECK(pl_clap_params.get_value(plugin, id, &value));
  return value;
}

// What a new activation gives the engine.
static double heard(clap_id id) {
  pl_plugin *core = pl_clap_of(plugin)->core;
  pl_audio_start(core, pl_format_of(48000, 1));
  return core->audio.link.session.values[pl_param_index(id)];
}

static clap_param_info_t info_of(clap_id id) {
  clap_param_info_t info;
  uint32_t place = 0;
  do
    CHECK(pl_clap_params.get_info(plugin, place++, &info));
  while (info.id != id);
  return info;
}

static void a_modulation_is_heard_within_the_range_and_leaves_the_value_alone(void) {
  set(GAIN, -6);
  modulate(GAIN, 4);
  CHECK(shown(GAIN) == -6 && heard(GAIN) == -2 && times_told == 0);
  set(GAIN, 18);
  CHECK(heard(GAIN) == 20);
  modulate(GAIN, NAN);
  modulate(METHOD, 1);
  CHECK(heard(GAIN) == 18 && heard(METHOD) == 0);
}

static void a_frequency_and_its_knob_follow_each_other(void) {
  CHECK(info_of(LOW).min_value == 20 && info_of(LOW).max_value == 20000);
  set(LOW, 200);
  CHECK(fabs(shown(LOW_KNOB) - 1 / 3.0) < 1e-9);
  CHECK(times_told == 1 && told.param_id == LOW_KNOB &&
        told.header.flags == CLAP_EVENT_DONT_RECORD);
  set(LOW_KNOB, 2 / 3.0);
  CHECK(shown(LOW) == 2000 && times_told == 1 && told.param_id == LOW && told.value == 2000);
  modulate(LOW_KNOB, -1 / 3.0);
  CHECK(shown(LOW) == 2000 && heard(LOW) == 200);
}

static void ids_are_unique_and_flags_say_what_each_is(void) {
  for (uint32_t place = 0; place < pl_clap_params.count(plugin); place++) {
    clap_param_info_t info;
    CHECK(pl_clap_params.get_info(plugin, place, &info));
    CHECK(strcmp(info_of(info.id).name, info.name) == 0);
  }
  CHECK(info_of(METHOD).flags == (CLAP_PARAM_IS_AUTOMATABLE | CLAP_PARAM_IS_STEPPED | 1 << 16));
  CHECK(info_of(POSITION).flags == (CLAP_PARAM_IS_AUTOMATABLE | CLAP_PARAM_IS_MODULATABLE));
}

static void a_zones_page_has_that_zones_controls(void) {
  pl_clap_page page;
  CHECK(pl_clap_remote_pages.get(plugin, 4, &page) && strcmp(page.name, "Zone 2") == 0);
  CHECK(memcmp(page.params, (clap_id[]){201, 202, 204, 205, 222, 223, 208, 209},
               sizeof page.params) == 0);
  CHECK(pl_clap_remote_pages.get(plugin, 12, &page) && strcmp(page.section, "Zone 4") == 0);
}

static void the_last_pages_have_the_stems_faders_and_spread_and_tame(void) {
  pl_clap_page page;
  CHECK(pl_clap_remote_pages.get(plugin, 13, &page) && strcmp(page.name, "Stems") == 0);
  CHECK(memcmp(page.params, (clap_id[]){30, 40, 50, 60, 31, 41, 51, 61}, sizeof page.params) == 0);
  CHECK(pl_clap_remote_pages.get(plugin, 14, &page) && strcmp(page.section, "Stems") == 0);
  CHECK(page.params[7] == 62 && strcmp(info_of(62).module, "Stems") == 0);
  CHECK(pl_clap_remote_pages.get(plugin, 15, &page));
  CHECK(strcmp(info_of(page.params[0]).name, "Zone 1 Spread") == 0);
  CHECK(strcmp(info_of(page.params[7]).name, "Zone 4 Tame") == 0);
  CHECK(!pl_clap_remote_pages.get(plugin, 16, &page));
}

static void the_released_parameters_and_knobs_keep_their_places(void) {
  static const uint32_t RELEASED[][2] = {{0, 100}, {96, 20}, {97, LOW_KNOB}, {104, 423}};
  clap_param_info_t info;
  for (size_t i = 0; i < sizeof RELEASED / sizeof *RELEASED; i++)
    CHECK(pl_clap_params.get_info(plugin, RELEASED[i][0], &info) && info.id == RELEASED[i][1]);
  CHECK(pl_clap_params.count(plugin) == PL_PARAM_COUNT + 8);
  for (int i = 0; i < PL_PARAM_COUNT; i++)
    CHECK(strcmp(info_of(pl_params[i].number).name, pl_params[i].name) == 0);
}

int main(void) {
  plugin = pl_clap_create(&(clap_host_t){CLAP_VERSION_INIT, .get_extension = no_extension});
  CHECK(plugin->init(plugin));
  a_modulation_is_heard_within_the_range_and_leaves_the_value_alone();
  a_frequency_and_its_knob_follow_each_other();
  ids_are_unique_and_flags_say_what_each_is();
  a_zones_page_has_that_zones_controls();
  the_last_pages_have_the_stems_faders_and_spread_and_tame();
  the_released_parameters_and_knobs_keep_their_places();
  plugin->destroy(plugin);
}
