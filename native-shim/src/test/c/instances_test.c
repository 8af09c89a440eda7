// Instances with child processes: what they start, and what they leave behind.
#include "support/testing.h"

enum { INSTANCES = 16, FRAMES = 6000 };

// The last of FRAMES frames of a steady 1.
static float process_ones(pl_plugin *plugin) {
  static float audio[FRAMES];
  for (int i = 0; i < FRAMES; i++)
    audio[i] = 1;
  pl_begin_block(plugin, FRAMES);
  pl_process(plugin, (const float *[]){audio, audio}, (float *[]){audio, NULL}, 0, FRAMES);
  pl_end_block(plugin);
  return audio[FRAMES - 1];
}

static pl_plugin *start(double factor) {
  pl_plugin *plugin = pl_create(NULL, NULL);
  pl_set_value(plugin, index_of("rest.gain"), factor);
  pl_set_offline(plugin, true);
  CHECK(pl_activate(plugin, 48000));
  return plugin;
}

static void expect_edit(pl_plugin *plugin, unsigned kind) {
  pl_edit edit;
  AWAIT(pl_next_edit(plugin, &edit));
  CHECK(edit.kind == kind && (int)edit.index == index_of("zone1.gain"));
}

static void open_and_close_editor(pl_plugin *plugin) {
  CHECK(pl_editor_open(plugin, a_window()));
  expect_edit(plugin, PL_EDIT_BEGIN);
  expect_edit(plugin, PL_EDIT_CHANGE);
  pl_editor_close(plugin);
  expect_edit(plugin, PL_EDIT_END);
}

static int64_t discard(void *stream, const void *bytes, uint64_t size) {
  return (int64_t)size;
}

static void scanning_starts_no_thread_and_no_process(void) {
  int threads = count_threads();
  pl_plugin *plugin = pl_create(NULL, NULL);
  pl_load_preset(plugin, &pl_presets[1]);
  CHECK(pl_save(plugin, discard, NULL) && pl_latency(plugin, 48000) > 0);
  CHECK(count_threads() == threads && count_children() == 0);
  pl_destroy(plugin);
}

static void a_change_of_latency_needs_no_more_memory(void) {
  pl_plugin *plugin = start(2);
  for (int choice = 0; choice < PL_LATENCY_CHOICES; choice++)
    CHECK(is_resident(plugin->audio.delay[0] + pl_format_of(48000, choice).capacity - 1));
  pl_destroy(plugin);
}

static void fifty_openings_leak_nothing(void) {
  pl_plugin *plugin = start(2);
  CHECK(process_ones(plugin) == 2);
  open_and_close_editor(plugin);
  AWAIT(count_children() == 1);
  // The supervisor may have a few more open in passing, but not fifty.
  int handles = count_handles(), threads = count_threads();
  for (int i = 0; i < 50; i++) {
    open_and_close_editor(plugin);
    CHECK(process_ones(plugin) == 2);
  }
  AWAIT(count_children() == 1 && count_handles() <= handles);
  CHECK(count_threads() <= threads);
  pl_destroy(plugin);
}

static void sixteen_instances_keep_apart_and_leave_nothing(void) {
  int handles = count_handles(), threads = count_threads();
  pl_plugin *plugins[INSTANCES];
  for (int i = 0; i < INSTANCES; i++)
    plugins[i] = start(2 + i);
  for (int i = 0; i < INSTANCES; i++) {
    CHECK(pl_value(plugins[i], index_of("zone1.gain")) == 0);
    open_and_close_editor(plugins[i]);
    CHECK(process_ones(plugins[i]) == 2 + i);
  }
  for (int i = 0; i < INSTANCES; i++) {
    CHECK(pl_editor_open(plugins[i], a_window()));
    pl_destroy(plugins[i]);
  }
  CHECK(count_children() == 0 && count_handles() == handles);
  AWAIT(count_threads() <= threads);
}

int main(int count, char **arguments) {
  be_child_if_started_as_one(count, arguments);
  use_children(SOUND_CHILDREN);
  scanning_starts_no_thread_and_no_process();
  a_change_of_latency_needs_no_more_memory();
  fifty_openings_leak_nothing();
  sixteen_instances_keep_apart_and_leave_nothing();
}
