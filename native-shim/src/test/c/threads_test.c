// An audio thread beside a busy main thread, with children that work and children that rave.
#include "support/testing.h"

#include <math.h>

enum { BLOCK = 256, BLOCKS = 1500 };

static _Thread_local volatile bool in_audio_call;
static _Atomic int allocations, blocks_done, blocks_processed;

// From the sanitizers' runtime, whose header GCC does not install.
int __sanitizer_install_malloc_and_free_hooks(void (*)(void *, size_t), void (*)(void *));

static void on_malloc(void *memory, size_t size) {
  allocations += in_audio_call;
}

static void on_free(void *memory) {
  on_malloc(memory, 0);
}

static void *play(void *plugin) {
  float audio[2][BLOCK];
  for (; blocks_done < BLOCKS || blocks_processed < 100; blocks_done++) {
    usleep(100);
    for (int i = 0; i < BLOCK; i++)
      audio[0][i] = audio[1][i] = blocks_done % 100 ? 1 : NAN;
    in_audio_call = true;
    if (blocks_done % 500 == 499) { // as Ardour does at each stop
      pl_deactivate(plugin);
      pl_activate(plugin, 48000);
    }
    pl_begin_block(plugin, BLOCK);
    pl_locate(plugin, blocks_done % 77 * BLOCK, true);
    pl_automate(plugin, blocks_done % PL_PARAM_LATENCY, blocks_done % 7);
    pl_process(plugin, (const float *[]){audio[0], audio[1]}, (float *[]){audio[0], audio[1]}, 0,
               BLOCK);
    pl_end_block(plugin);
    pl_next_edit(plugin, &(pl_edit){0});
    in_audio_call = false;

    for (int i = 0; i < BLOCK; i++)
      CHECK(isfinite(audio[0][i]) && isfinite(audio[1][i]));
    blocks_processed += audio[0][0] != 0 && audio[0][0] != 1;
  }
  blocks_done = -1;
  return NULL;
}

static int64_t discard(void *stream, const void *bytes, uint64_t size) {
  return (int64_t)size;
}

static void the_output_stays_finite_and_the_audio_thread_allocates_nothing(children kind) {
  use_children(kind);
  pl_plugin *plugin = pl_create(NULL, NULL);
  CHECK(pl_activate(plugin, 48000) && pl_editor_open(plugin, 1));
  blocks_done = blocks_processed = 0;
  pthread_t audio;
  pthread_create(&audio, NULL, play, plugin);
  for (uint32_t turn = 0; blocks_done >= 0; turn++, usleep(1000)) {
    if (turn % 50 == 0)
      pl_load_preset(plugin, &pl_presets[turn / 50 % PL_PRESET_COUNT]);
    if (turn % 300 == 0)
      pl_reset(plugin);
    pl_set_value(plugin, index_of("rest.gain"), 2 + turn % 3);
    pl_editor_resize(plugin, pl_editor_wanted_size(plugin));
    pl_take_notifications(plugin);
    CHECK(pl_save(plugin, discard, NULL));
    for (int i = 0; i < PL_PARAM_COUNT; i++)
      CHECK(pl_value(plugin, i) >= pl_params[i].min && pl_value(plugin, i) <= pl_params[i].max);
  }
  pthread_join(audio, NULL);
  pl_destroy(plugin);
  CHECK(allocations == 0);
}

static void an_allocation_would_be_seen(void) {
  in_audio_call = true;
  void *volatile memory = malloc(1);
  in_audio_call = false;
  free(memory);
  CHECK(allocations == 1);
}

int main(int count, char **arguments) {
  be_child_if_started_as_one(count, arguments);
  __sanitizer_install_malloc_and_free_hooks(on_malloc, on_free);
  the_output_stays_finite_and_the_audio_thread_allocates_nothing(SOUND_CHILDREN);
  the_output_stays_finite_and_the_audio_thread_allocates_nothing(CORRUPT_CHILDREN);
  an_allocation_would_be_seen();
}
