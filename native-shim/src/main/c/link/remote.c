#include "link/remote.h"

// Longer than the editor's slowest frames, and short enough for a transport key to seem to work.
#define KEY_PATIENCE (400 * PL_MILLISECOND)

static bool tell(pl_remote *remote, pl_input input) {
  pl_remote_memory *memory = remote->memory;
  if (remote->told - memory->answered >= PL_INPUT_CAPACITY)
    return false;
  uint32_t slot = remote->told % PL_INPUT_CAPACITY;
  memory->inputs[slot] = input;
  memory->unused[slot] = true;
  memory->told = ++remote->told;
  pl_wake(remote->shared, PL_INPUT_ALARM, &memory->told);
  return true;
}

void pl_remote_tell(pl_remote *remote, pl_input input) {
  tell(remote, input);
}

void pl_remote_tell_key(pl_remote *remote, pl_input input, pl_native_key native, int64_t now) {
  uint32_t number = remote->told;
  int64_t deadline = tell(remote, input) ? now + KEY_PATIENCE : now;
  if (remote->keys_told - remote->keys_settled < PL_WAITING_KEYS)
    remote->keys[remote->keys_told++ % PL_WAITING_KEYS] =
        (struct pl_waiting_key){input, native, number, deadline};
}

bool pl_remote_key_for_host(pl_remote *remote, pl_native_key *native, int64_t now) {
  while (remote->keys_settled != remote->keys_told) {
    const struct pl_waiting_key *key = &remote->keys[remote->keys_settled % PL_WAITING_KEYS];
    bool *passed = &remote->passed[(uint32_t)key->input.code % PL_SCAN_CODES];
    if (key->input.kind == PL_INPUT_KEY_DOWN) { // a release goes where its press went
      bool answered = (int32_t)(remote->memory->answered - key->number) > 0;
      if (!answered && now < key->deadline)
        return false;
      *passed = !answered || remote->memory->unused[key->number % PL_INPUT_CAPACITY];
    }
    remote->keys_settled++;
    if (*passed) {
      *native = key->native;
      return true;
    }
  }
  return false;
}

bool pl_remote_take_picture(pl_remote *remote, pl_picture *picture) {
  pl_picture latest = remote->memory->picture;
  bool fits =
      (size_t)latest.width * latest.height * sizeof(uint32_t) <= sizeof remote->memory->pixels;
  if (latest.serial == remote->picture_seen || !fits)
    return false;
  remote->picture_seen = latest.serial;
  *picture = latest;
  return true;
}

pl_cursor pl_remote_cursor(const pl_remote *remote) {
  uint32_t cursor = remote->memory->cursor;
  return cursor < PL_CURSOR_COUNT ? cursor : PL_CURSOR_ARROW;
}
