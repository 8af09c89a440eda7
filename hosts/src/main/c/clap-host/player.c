// Plays a file in a loop, paced by the clock as a sound card would.
//
// On each core another thread runs a plain copy to the same clock. Whatever delays those is the
// machine's doing, not the plugin's.
#include "clap-host/host.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PRIORITY = 70, MAX_REFERENCES = 64, TICK = 64 };

// What `stop` writes for each block. Times are in microseconds.
typedef struct {
  float late, took;                             // the plugin's thread: waking, and the call
  float peak;                                   // of the output
  _Atomic float reference_late, reference_took; // the worst of the plain copies
  _Atomic float stall; // their latest wake-up, at any time during the block
} block_trace;

static struct {
  recording input, output;
  block_trace *trace;
  size_t trace_capacity;
  int64_t began;
  pthread_t threads[1 + MAX_REFERENCES];
  int thread_count;
  _Atomic bool playing, real_time;
  _Atomic uint64_t frames, blocks;
  _Atomic float peak;
} player;

// Returns how late the thread woke.
static int64_t sleep_until_frame(uint64_t frame) {
  int64_t due = player.began + (int64_t)((double)frame / host.rate * 1e9);
  sleep_until(due);
  return now() - due;
}

static void *play_blocks(void *unused) {
  static block input;
  player.real_time = ask_for_priority(PRIORITY);
  for (uint64_t number = 0, frame = 0; player.playing; player.blocks = ++number) {
    uint32_t count = block_size(number);
    for (uint32_t i = 0; i < 2 * count; i++)
      input.channels[i % 2][i / 2] =
          player.input.samples[(2 * frame + i) % (2 * player.input.frames)];
    int64_t late = sleep_until_frame(frame), took;
    const block *output = process(&input, count, &took);

    float peak = 0;
    for (uint32_t i = 0; i < 2 * count; i++) {
      float sample = output->channels[i % 2][i / 2];
      peak = fmaxf(peak, fabsf(sample));
      if (frame + i / 2 < player.output.frames)
        player.output.samples[2 * frame + i] = sample;
    }
    if (number < player.trace_capacity) {
      player.trace[number].late = late / 1e3f;
      player.trace[number].took = took / 1e3f;
      player.trace[number].peak = peak;
    }
    player.peak = peak;
    player.frames = frame += count;
  }
  return unused;
}

static void raise_to(_Atomic float *worst, float value) {
  for (float seen = *worst; value > seen && !atomic_compare_exchange_weak(worst, &seen, value);)
    continue;
}

static void *copy_blocks(void *core) {
  pin_to_core((int)(size_t)core);
  ask_for_priority(PRIORITY + 1); // above the plugin, which therefore cannot delay it
  block *blocks = calloc(2, sizeof *blocks);
  for (uint64_t number = 0, frame = 0; blocks && player.playing && number < player.trace_capacity;
       frame += block_size(number++)) {
    int64_t late = sleep_until_frame(frame), began = now();
    for (int c = 0; c < 2; c++)
      memcpy(blocks[1].channels[c], blocks[0].channels[c], block_size(number) * sizeof(float));
    __asm__ volatile("" : : "r"(blocks) : "memory"); // or the copy is optimised away
    raise_to(&player.trace[number].reference_took, (now() - began) / 1e3f);
    raise_to(&player.trace[number].reference_late, late / 1e3f);
    for (uint32_t tick = 0; tick < block_size(number); tick += TICK)
      raise_to(&player.trace[number].stall, sleep_until_frame(frame + tick) / 1e3f);
  }
  free(blocks);
  return NULL;
}

static void *touched_memory(size_t size) {
  void *memory = malloc(size + 1);
  if (!memory)
    abort();
  for (size_t at = 0; at < size; at++)
    ((volatile char *)memory)[at] = 0;
  return memory;
}

const char *play(const char *in_path, double seconds_kept, double seconds_traced) {
  const char *failure = player.playing ? "already playing" : read_recording(in_path, &player.input);
  if (failure)
    return failure;
  player.output.frames = (size_t)(seconds_kept * host.rate);
  player.output.samples = touched_memory(player.output.frames * sizeof(float[2]));
  player.trace_capacity = 0;
  for (double left = seconds_traced * host.rate; left > 0;)
    left -= block_size(player.trace_capacity++);
  player.trace = touched_memory(player.trace_capacity * sizeof(block_trace));
  player.frames = player.blocks = 0;
  player.peak = 0;
  player.playing = true;
  player.began = now() + 2000000;

  pthread_create(&player.threads[0], NULL, play_blocks, NULL);
  player.thread_count = 1;
  uint64_t cores = usable_cores();
  for (size_t core = 0; player.trace_capacity && core < MAX_REFERENCES; core++)
    if (cores >> core & 1)
      pthread_create(&player.threads[player.thread_count++], NULL, copy_blocks, (void *)core);
  return NULL;
}

void print_progress(void) {
  printf("ok %" PRIu64 " %.9g %d\n", player.frames, player.peak, player.real_time);
}

const char *stop(const char *out_path, const char *trace_path) {
  if (!atomic_exchange(&player.playing, false))
    return "not playing";
  for (int i = 0; i < player.thread_count; i++)
    pthread_join(player.threads[i], NULL);
  size_t frames = player.frames < player.output.frames ? player.frames : player.output.frames;
  size_t blocks = player.blocks < player.trace_capacity ? player.blocks : player.trace_capacity;
  const char *failure = NULL;
  if (out_path)
    failure = write_file(out_path, player.output.samples, frames * sizeof(float[2]));
  if (trace_path && !failure)
    failure = write_file(trace_path, player.trace, blocks * sizeof(block_trace));
  free(player.input.samples);
  free(player.output.samples);
  free(player.trace);
  return failure;
}
