// The host ends the program at any call on the wrong thread, within a block, or under its lock.
#include "vst3/programs.h"
#include "vst3/rig.h"

static memory_stream live_state;

static uint32_t latency_read(session *host) {
  return V3_CALL(host->processor, get_latency_samples);
}

static uint32_t latency_in_force(session *host) {
  return pl_latency(core_of(host), 48000);
}

static session *playing(const char *name) {
  session *host = open_host(name);
  CHECK(session_start(host, 48000, 64, false));
  run_block_elsewhere(host);
  return host;
}

static void load_live_state(session *host) {
  host->locked = true;
  CHECK(V3_CALL(host->component, set_state, stream_rewound(&live_state)) == V3_OK);
  CHECK(value_of(host, "latency") == 0);
  set_value(host, "zone1.gain", 1); // Ardour's controls call back as they follow
  host->locked = false;
}

static void a_latency_from_a_block_holds_once_the_host_has_read_it(const char *name) {
  session *host = playing(name);
  automate(host, "latency", 0, 0);
  run_block_elsewhere(host);
  run_block_elsewhere(host);
  CHECK(host->restarts == 0 && latency_in_force(host) == 5120);
  set_value(host, "latency", 0);
  CHECK(host->restarts == V3_RESTART_LATENCY_CHANGED && latency_read(host) == 640);
  run_block_elsewhere(host);
  CHECK(latency_in_force(host) == 640);
  session_close(host);
}

static void *set_latency(void *host) {
  set_value(host, "latency", 0);
  return NULL;
}

static void a_host_that_calls_the_controller_on_another_thread_is_told_later(void) {
  session *host = playing("Test");
  pthread_t other;
  CHECK(pthread_create(&other, NULL, set_latency, host) == 0 && pthread_join(other, NULL) == 0);
  set_value(host, "zone1.gain", 1);
  CHECK(host->restarts == V3_RESTART_LATENCY_CHANGED);
  session_close(host);
}

static void a_host_that_read_a_passing_latency_is_told_to_read_again(void) {
  session *host = playing("Test");
  automate(host, "latency", 0, 0);
  run_block_elsewhere(host);
  CHECK(latency_read(host) == 640);
  set_value(host, "latency", 1);
  CHECK(host->restarts == V3_RESTART_LATENCY_CHANGED && latency_read(host) == 5120);
  session_close(host);
}

static void ardour_gets_a_program_as_edits_under_its_lock(void) {
  session *ardour = playing("Ardour");
  set_value(ardour, "zone1.gain", -12);
  ardour->locked = true;
  V3_CALL(ardour->controller, set_parameter_normalised, VST3_PROGRAM_ID, 0);
  ardour->locked = false;
  CHECK(strcmp(ardour->gestures, "BPE") == 0 && ardour->edited == number_of("zone1.gain"));
  run_block_elsewhere(ardour);
  CHECK(value_of(ardour, "zone1.gain") == 0 && ardour->restarts == 0);
  session_close(ardour);
}

static void ardour_hears_of_a_presets_latency_after_a_block(void) {
  session *ardour = playing("Ardour");
  load_live_state(ardour);
  run_block_elsewhere(ardour);
  CHECK(latency_read(ardour) == 5120 && latency_in_force(ardour) == 5120);
  CHECK(value_of(ardour, "latency") == 0 && ardour->restarts == V3_RESTART_LATENCY_CHANGED);
  CHECK(latency_read(ardour) == 640);
  session_close(ardour);
}

// As its "Plugin analysis" does.
static void ardour_may_run_a_copy_on_the_ui_thread(void) {
  session *ardour = open_host("Ardour");
  load_live_state(ardour);
  ardour->locked = true;
  CHECK(session_start(ardour, 48000, 64, false));
  CHECK(latency_in_force(ardour) == 640);
  automate(ardour, "latency", 0, 2);
  run_block(ardour);
  run_block(ardour);
  CHECK(value_of(ardour, "latency") == 2 && latency_in_force(ardour) == 10240);
  session_close(ardour);
}

static v3_timer_handler **timer;

static v3_result register_timer(void *self, v3_timer_handler **handler, uint64_t milliseconds) {
  CHECK(!timer);
  timer = handler;
  return V3_OK;
}

static v3_result unregister_timer(void *self, v3_timer_handler **handler) {
  timer = NULL;
  return V3_OK;
}

static void a_host_with_a_run_loop_is_told_by_a_timer(void) {
  static const struct v3_run_loop methods = {COM_METHODS, .register_timer = register_timer,
                                             .unregister_timer = unregister_timer};
  session *ardour = playing("Test");
  ardour->name = "Ardour";
  ardour->com.interfaces[2] = (com_interface){&methods, &ardour->com, {v3_run_loop_iid}};
  V3_CALL(ardour->component, initialize, (void *)ardour->com.interfaces);
  V3_CALL(ardour->controller, initialize, (void *)ardour->com.interfaces);
  load_live_state(ardour);
  V3_CALL(timer, on_timer);
  CHECK(ardour->restarts == V3_RESTART_LATENCY_CHANGED);
  session_close(ardour);
  CHECK(!timer);
}

int main(void) {
  do_without_java();
  session *host = open_host("Test");
  set_value(host, "latency", 0);
  CHECK(V3_CALL(host->component, get_state, stream_new(&live_state, INT32_MAX)) == V3_OK);
  session_close(host);

  a_latency_from_a_block_holds_once_the_host_has_read_it("Test");
  a_latency_from_a_block_holds_once_the_host_has_read_it("Ardour");
  a_host_that_calls_the_controller_on_another_thread_is_told_later();
  a_host_that_read_a_passing_latency_is_told_to_read_again();
  ardour_gets_a_program_as_edits_under_its_lock();
  ardour_hears_of_a_presets_latency_after_a_block();
  ardour_may_run_a_copy_on_the_ui_thread();
  a_host_with_a_run_loop_is_told_by_a_timer();
}
