// Both ends of the audio link in one process, where ThreadSanitizer sees every access.
#include "support/testing.h"

#include <string.h>

enum { FRAMES = 200000 };

static _Atomic bool stop;

static void *serve(void *step) {
  run_engine(step, &stop);
  return NULL;
}

// Gives the plugin an engine thread, and no supervisor.
static void every_sample_and_event_arrives_at_its_time(int latency_choice) {
  static float in[FRAMES], out[2][FRAMES], expected[FRAMES];
  pl_plugin *plugin = pl_create(NULL, NULL);
  pl_format format = pl_format_of(48000, latency_choice);
  pl_set_offline(plugin, true);
  pl_audio_start(plugin, format);
  pl_step *step = pl_engine_end_on(plugin->audio.link.shared, 0);
  pthread_t engine;
  stop = false;
  pthread_create(&engine, NULL, serve, step);

  uint64_t seed = 1;
  int gain = index_of("rest.gain");
  memset(expected, 0, sizeof expected);
  for (uint32_t done = 0, count; done < FRAMES; done += count) {
    count = (uint32_t)(next_random(&seed) % (1u << next_random(&seed) % 13));
    count = count < FRAMES - done ? count : FRAMES - done;
    float factor = (float)(next_random(&seed) % 16);
    for (uint32_t i = done; i < done + count; i++) {
      in[i] = (float)(i % 1000);
      if (i + format.latency < FRAMES)
        expected[i + format.latency] = factor * in[i];
    }
    pl_begin_block(plugin, count);
    pl_automate(plugin, gain, factor);
    pl_process(plugin, (const float *[]){in, in}, (float *[]){out[0], out[1]}, done, count);
    pl_end_block(plugin);
  }
  CHECK(memcmp(out[0], expected, sizeof expected) == 0);
  CHECK(memcmp(out[1], expected, sizeof expected) == 0);

  stop = true;
  pthread_join(engine, NULL);
  free(step);
  pl_destroy(plugin);
}

static void run_block(pl_plugin *plugin, uint32_t count) {
  pl_begin_block(plugin, count);
  pl_process(plugin, NULL, NULL, 0, count);
  pl_end_block(plugin);
}

// Takes every step that there is, as an engine with hops of 256 frames would.
static void catch_up(pl_plugin *plugin, pl_step *step) {
  while (pl_link_engine_next(step, 0))
    if (step->kind == PL_AUDIO)
      step->index += (int32_t)(256 - plugin->audio.link.written % 256);
}

// The engine runs only between the blocks here, so a block that needed it would fall back.
static void a_live_hop_neither_waits_for_the_engine_nor_wakes_it_early(void) {
  pl_plugin *plugin = pl_create(NULL, NULL);
  pl_audio_start(plugin, pl_format_of(48000, 0));
  CHECK(plugin->audio.link.format.slack == 128);
  pl_audio_memory *memory = plugin->audio.link.memory;
  pl_step *step = pl_engine_end_on(plugin->audio.link.shared, 0);
  run_block(plugin, 128);
  catch_up(plugin, step);

  uint32_t notified = memory->signals[PL_FOR_ENGINE].notified;
  run_block(plugin, 64);
  CHECK(memory->signals[PL_FOR_ENGINE].notified == notified);
  run_block(plugin, 64);
  CHECK(memory->signals[PL_FOR_ENGINE].notified == notified + 1);

  for (int block = 0; block < 4; block++) {
    catch_up(plugin, step);
    run_block(plugin, 256);
    CHECK(!plugin->dry);
  }
  free(step);
  pl_destroy(plugin);
}

static bool is_told_of_an_export(bool offline, uint32_t block) {
  pl_plugin *plugin = pl_create(NULL, NULL);
  plugin->engine_state = PL_ENGINE_FAILED; // so that no block waits
  pl_set_offline(plugin, offline);
  pl_audio_start(plugin, pl_format_of(48000, 1));
  pl_step *step = pl_engine_end_on(plugin->audio.link.shared, 0);
  run_block(plugin, block);
  while (pl_link_engine_next(step, 0) && step->kind != PL_AUDIO)
    continue;
  CHECK(step->kind == PL_AUDIO);
  bool told = step->flags & PL_EXPORTING;
  free(step);
  pl_destroy(plugin);
  return told;
}

static void the_engine_learns_of_an_export_whether_or_not_the_host_announces_it(void) {
  CHECK(is_told_of_an_export(true, 256));
  CHECK(is_told_of_an_export(false, 16384));
  CHECK(!is_told_of_an_export(false, 256));
}

int main(void) {
  the_engine_learns_of_an_export_whether_or_not_the_host_announces_it();
  a_live_hop_neither_waits_for_the_engine_nor_wakes_it_early();
  for (int choice = 0; choice < PL_LATENCY_CHOICES; choice++)
    every_sample_and_event_arrives_at_its_time(choice);
}
