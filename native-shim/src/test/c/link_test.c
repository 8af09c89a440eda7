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
  pl_step *step = pl_engine_end_on(plugin->audio.feed.memory, 0);
  pthread_t engine;
  stop = false;
  pthread_create(&engine, NULL, serve, step);

  uint64_t seed = 1;
  int gain = index_of("output.gain");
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

int main(void) {
  for (int choice = 0; choice < PL_LATENCY_CHOICES; choice++)
    every_sample_and_event_arrives_at_its_time(choice);
}
