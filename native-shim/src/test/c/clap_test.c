// What the CLAP specification lets a host do, and our own host never does.
#include "support/testing.h"

#include "clap/adapter.h"

#include <string.h>

enum { FRAMES = 6000, LATENCY = 5120 };

static _Atomic int callbacks;
static int process_requests;

static const void *no_extension(const clap_host_t *host, const char *id) {
  return NULL;
}

static void on_callback(const clap_host_t *host) {
  callbacks++;
}

static void on_process(const clap_host_t *host) {
  process_requests++;
}

static const clap_host_t BARE_HOST = {CLAP_VERSION_INIT,
                                      .name = "",
                                      .version = "",
                                      .get_extension = no_extension,
                                      .request_process = on_process,
                                      .request_callback = on_callback};

typedef struct {
  clap_input_events_t list;
  uint32_t count;
  clap_event_param_value_t items[4];
} events;

static uint32_t count_events(const clap_input_events_t *list) {
  return ((const events *)list)->count;
}

static const clap_event_header_t *get_event(const clap_input_events_t *list, uint32_t index) {
  return &((const events *)list)->items[index].header;
}

static clap_event_param_value_t change(uint32_t time, const char *id, double value) {
  return (clap_event_param_value_t){
      {sizeof(clap_event_param_value_t), time, 0, CLAP_EVENT_PARAM_VALUE, 0},
      .param_id = pl_params[index_of(id)].number,
      .value = value};
}

static float left[FRAMES], right[FRAMES];

// A steady 1 on the left and 2 on the right, with the outputs on each other's inputs.
static void process(const clap_plugin_t *plugin, events in) {
  in.list = (clap_input_events_t){NULL, count_events, get_event};
  for (int i = 0; i < FRAMES; i++)
    left[i] = 1, right[i] = 2;
  clap_audio_buffer_t input = {(float *[]){left, right}, NULL, 2, 0, 3};
  clap_audio_buffer_t output = {(float *[]){right, left}, NULL, 2, 0, 3};
  plugin->reset(plugin);
  clap_process_t call = {-1, FRAMES, NULL, &input, &output, 1, 1, &in.list, NULL};
  CHECK(plugin->process(plugin, &call) == CLAP_PROCESS_CONTINUE);
  CHECK(output.constant_mask == 0);
}

static double value_of(const clap_plugin_t *plugin, const char *id) {
  double value;
  CHECK(pl_clap_params.get_value(plugin, pl_params[index_of(id)].number, &value));
  return value;
}

static void buffers_may_be_crossed_and_events_keep_their_time(const clap_plugin_t *plugin) {
  process(plugin,
          (events){.count = 2, .items = {change(0, "rest.gain", 3), change(7, "rest.gain", 5)}});
  CHECK(right[LATENCY - 1] == 0 && right[LATENCY + 6] == 3 && right[LATENCY + 7] == 5);
  CHECK(left[LATENCY + 7] == 10);
}

static void foreign_late_and_wild_events_do_no_harm(const clap_plugin_t *plugin) {
  events in = {.count = 4,
               .items = {change(0, "rest.gain", 9), change(0, "rest.gain", 9),
                         change(FRAMES + 100, "zone1.gain", 1e300), change(5, "method", 1.9)}};
  in.items[0].header.space_id = 77;
  in.items[1].param_id = 987654;
  process(plugin, in);
  CHECK(right[FRAMES - 1] == 5);
  CHECK(value_of(plugin, "zone1.gain") == 20 && value_of(plugin, "method") == 1);
}

static int types_taken[8], taken, room;

static bool take_if_there_is_room(const clap_output_events_t *list,
                                  const clap_event_header_t *event) {
  if (taken == room)
    return false;
  types_taken[taken++] = event->type;
  return true;
}

static void a_gesture_survives_a_host_whose_queue_is_full(const clap_plugin_t *plugin) {
  CHECK(pl_clap_gui.create(plugin, PL_CLAP_WINDOW_API, false));
  CHECK(pl_clap_gui.set_parent(plugin,
                               &(clap_window_t){PL_CLAP_WINDOW_API, .ptr = (void *)a_window()}));
  AWAIT(callbacks > 0 && value_of(plugin, "zone1.gain") == 3);
  plugin->on_main_thread(plugin);
  CHECK(process_requests == 1);
  pl_clap_gui.destroy(plugin);

  const clap_output_events_t out = {NULL, take_if_there_is_room};
  for (room = 0; room <= 3; room++)
    AWAIT((pl_clap_params.flush(plugin, NULL, &out), taken == room));
  CHECK(memcmp(types_taken,
               (int[]){CLAP_EVENT_PARAM_GESTURE_BEGIN, CLAP_EVENT_PARAM_VALUE,
                       CLAP_EVENT_PARAM_GESTURE_END},
               sizeof(int[3])) == 0);
}

static const clap_plugin_t *restarted;
static int latency_changes;

static void restart_at_once(const clap_host_t *host) {
  CHECK(++latency_changes == 1);
  restarted->deactivate(restarted);
  CHECK(restarted->activate(restarted, 96000, 1, FRAMES));
}

static const void *only_latency(const clap_host_t *host, const char *id) {
  static const clap_host_latency_t latency = {restart_at_once};
  return strcmp(id, CLAP_EXT_LATENCY) == 0 ? &latency : NULL;
}

// As Qtractor does.
static void a_host_may_restart_the_plugin_while_it_hears_of_a_new_latency(void) {
  clap_host_t host = BARE_HOST;
  host.get_extension = only_latency;
  restarted = pl_clap_create(&host);
  CHECK(restarted->init(restarted) && restarted->activate(restarted, 48000, 1, FRAMES));
  restarted->deactivate(restarted);
  CHECK(latency_changes == 0);
  CHECK(restarted->activate(restarted, 96000, 1, FRAMES) && latency_changes == 1);
  restarted->deactivate(restarted);
  restarted->destroy(restarted);
}

int main(int count, char **arguments) {
  be_child_if_started_as_one(count, arguments);
  use_children(SOUND_CHILDREN);
  const clap_plugin_factory_t *factory = clap_entry.get_factory(CLAP_PLUGIN_FACTORY_ID);
  CHECK(!factory->create_plugin(factory, &BARE_HOST, PL_CLAP_ID "2"));
  const clap_plugin_t *plugin = factory->create_plugin(factory, &BARE_HOST, PL_CLAP_ID);
  CHECK(plugin->init(plugin));
  CHECK(!pl_clap_gui.create(plugin, CLAP_WINDOW_API_WAYLAND, false));
  const pl_clap_render *render = plugin->get_extension(plugin, PL_CLAP_RENDER);
  CHECK(render->set(plugin, PL_CLAP_OFFLINE) && plugin->activate(plugin, 48000, 1, FRAMES));

  buffers_may_be_crossed_and_events_keep_their_time(plugin);
  foreign_late_and_wild_events_do_no_harm(plugin);
  a_gesture_survives_a_host_whose_queue_is_full(plugin);
  plugin->deactivate(plugin);
  plugin->destroy(plugin);
  a_host_may_restart_the_plugin_while_it_hears_of_a_new_latency();
}
