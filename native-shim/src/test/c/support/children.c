#include "testing.h"

#include <string.h>

void use_children(children kind) {
  set_variable("PANLENS_JAVA", this_program());
  set_variable("PANLENS_TEST_CORRUPT", kind == CORRUPT_CHILDREN ? "1" : "0");
}

void run_engine(pl_step *step, _Atomic bool *stop) {
  float(*delay)[2] = NULL, factor = 0;
  uint32_t length = 2, at = 0;
  int gain = index_of("rest.gain");
  while (!*stop) {
    if (!pl_link_engine_next(step, 10))
      continue;
    if (step->kind == PL_START) {
      length = pl_format_of(step->value, step->index).step;
      at = 0;
      free(delay);
      delay = calloc(length, sizeof *delay);
    } else if (step->kind == PL_SET && step->index == gain) {
      factor = (float)step->value;
    }
    for (int i = 0; step->kind == PL_AUDIO && i < step->index; i++, at = (at + 1) % length)
      for (int c = 0; c < 2; c++) {
        float delayed = delay[at][c];
        delay[at][c] = factor * step->samples[c][i];
        step->samples[c][i] = delayed;
      }
    // As the real engine does, it gives the rest of the hop ahead.
    uint32_t hop = length / 2, ahead = hop - at % hop < PL_AHEAD ? hop - at % hop : PL_AHEAD;
    for (uint32_t i = 0; step->kind == PL_AUDIO && i < ahead; i++, step->index++)
      for (int c = 0; c < 2; c++)
        step->samples[c][step->index] = delay[at + i][c];
    for (int i = 0; step->kind == PL_AUDIO && i < step->index; i++)
      for (int c = 0; c < 2; c++)
        step->parts[0][c][i] = step->samples[c][i] / 4;
  }
  free(delay);
}

static void *end_with_the_plugin(void *unused) {
  pl_link_await_hang_up();
  _exit(0);
  return unused;
}

static void randomise(void *memory, size_t size, uint64_t *seed) {
  for (uint64_t *word = memory; size >= sizeof *word; size -= sizeof *word)
    *word++ = next_random(seed) >> next_random(seed) % 64;
}

// Garbage in every field and message, with just enough sense for some of it to be believed.
static void write_garbage(bool engine) {
  uint64_t seed = 1;
  pl_shared *shared = pl_parent_memory(engine ? sizeof(pl_audio_memory) : sizeof(pl_editor_memory));
  CHECK(shared && !can_shrink(shared));
  pl_link_send(PL_MESSAGE_READY, 0, 0, "");
  for (;; usleep(200)) {
    pl_message message;
    randomise(&message, sizeof message, &seed);
    message.kind %= 16;
    pl_channel_send(pl_parent_channel(), &message, 1 + next_random(&seed) % sizeof message, false);
    if (!engine) {
      randomise(pl_shared_base(shared), offsetof(pl_editor_memory, heard), &seed);
      continue;
    }
    pl_audio_memory *memory = pl_shared_base(shared);
    uint64_t plausible = pl_progress(memory->serial, memory->written);
    for (int c = 0; c < 2; c++)
      randomise(memory->output[c] + next_random(&seed) % 64 * 1024, 4096, &seed);
    if (next_random(&seed) % 4 == 0)
      randomise(&memory->progress,
                offsetof(pl_audio_memory, events[8]) - offsetof(pl_audio_memory, progress), &seed);
    else
      memory->progress = memory->ready = plausible;
    pl_wake(shared, PL_FOR_SHIM, &memory->signals[PL_FOR_SHIM].notified);
  }
}

void be_child_if_started_as_one(int count, char **arguments) {
  if (count < 3)
    return;
  bool engine = strstr(arguments[count - 2], "EngineMain");
  pthread_create(&(pthread_t){0}, NULL, end_with_the_plugin, NULL);
  if (atoi(getenv("PANLENS_TEST_CORRUPT")))
    write_garbage(engine);
  if (engine) {
    pl_step *step = pl_link_engine_attach(atoi(arguments[count - 1]));
    pl_link_send(PL_MESSAGE_READY, 0, 0, "");
    run_engine(step, &(_Atomic bool){false});
  }
  pl_link_send(PL_MESSAGE_BEGIN, index_of("zone1.gain"), 0, "");
  pl_link_send(PL_MESSAGE_CHANGE, index_of("zone1.gain"), 3, "");
  for (;;)
    sleep(60);
}
