// Who waits for an engine that is still starting, when the host has not said that it renders
// offline. The linker gives the library this file's clock, which moves only when somebody sleeps.
#include "support/testing.h"

enum { RATE = 48000, LONGEST_BLOCK = 16384, LIVE = 0, STUDIO, FINE };

static int64_t now, engine_ready;
static pl_step *engine;

int64_t __wrap_pl_now(void) {
  return now;
}

// Once it has started, the engine takes no time, and turns every sample into 2.
static void run_the_engine(void) {
  while (now >= engine_ready && pl_link_engine_next(engine, 0))
    for (int i = 0; engine->kind == PL_AUDIO && i < engine->index; i++)
      engine->samples[0][i] = engine->samples[1][i] = 2;
}

void __wrap_pl_sleep_on(pl_shared *shared, int slot, _Atomic uint32_t *word, uint32_t expected,
                        int64_t nanoseconds) {
  if (slot != PL_FOR_SHIM)
    return;
  run_the_engine();
  if (*word == expected)
    now += nanoseconds;
}

// Feeds a second of ones to an engine that needs two to start. Returns the frames that came out
// dry. A host that plays sleeps until each block is due.
static int dry_frames(int latency_choice, uint32_t block, bool playing) {
  static float audio[LONGEST_BLOCK];
  pl_plugin *plugin = pl_create(NULL, NULL);
  pl_format format = pl_format_of(RATE, latency_choice);
  pl_audio_start(plugin, format);
  engine = pl_engine_end_on(plugin->audio.link.shared, 0);
  int64_t began = now += PL_SECOND;
  engine_ready = now + 2 * PL_SECOND;
  int dry = 0;
  for (uint32_t done = 0; done < RATE; done += block) {
    int64_t due = began + done * PL_SECOND / RATE;
    CHECK(!playing || now <= due);
    now = playing ? due : now;
    for (uint32_t i = 0; i < block; i++)
      audio[i] = 1;
    pl_begin_block(plugin, block);
    pl_process(plugin, (const float *[]){audio, audio}, (float *[]){audio, NULL}, 0, block);
    pl_end_block(plugin);
    for (uint32_t i = 0; i < block; i++)
      dry += done + i >= format.latency && audio[i] != 2;
  }
  free(engine);
  pl_destroy(plugin);
  return dry;
}

static void an_export_in_long_blocks_is_processed_from_the_start(void) {
  CHECK(dry_frames(LIVE, LONGEST_BLOCK, false) == 0);
  CHECK(dry_frames(STUDIO, LONGEST_BLOCK, false) == 0);
}

// 9600 frames are as long as a block can be without passing for an export by that alone. The first
// lies within the latency, and so does most of the fade from dry that follows it.
static void a_host_that_rushes_is_waited_for_from_its_second_block(void) {
  CHECK(dry_frames(FINE, 9600, false) <= 320);
}

static void a_host_that_plays_is_never_held_up_and_gets_dry_sound(void) {
  CHECK(dry_frames(STUDIO, 480, true) == RATE - 5120);
  CHECK(dry_frames(FINE, 9600, true) == RATE - 10240);
}

int main(void) {
  an_export_in_long_blocks_is_processed_from_the_start();
  a_host_that_rushes_is_waited_for_from_its_second_block();
  a_host_that_plays_is_never_held_up_and_gets_dry_sound();
}
