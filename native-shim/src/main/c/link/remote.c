#include "link/remote.h"

// Far longer than the slowest frame on a busy machine: what is typed into a field must not set off
// the host's shortcuts.
#define SILENCE_LIMIT (3 * PL_SECOND)

static bool is_hung(pl_remote *remote, int64_t now) {
  uint32_t answered = remote->memory->answered;
  if (answered == remote->told || answered != remote->answered_seen)
    remote->silent_since = now;
  remote->answered_seen = answered;
  return now - remote->silent_since > SILENCE_LIMIT;
}

bool pl_remote_tell(pl_remote *remote, pl_input input, int64_t now) {
  pl_remote_memory *memory = remote->memory;
  is_hung(remote, now); // the silence counts from the first input that is left waiting
  if (remote->told - memory->answered >= PL_INPUT_CAPACITY)
    return false;
  uint32_t slot = remote->told % PL_INPUT_CAPACITY;
  memory->inputs[slot] = input;
  memory->unused[slot] = true;
  memory->told = ++remote->told;
  pl_wake(remote->shared, PL_INPUT_ALARM, &memory->told);
  return true;
}

void pl_remote_tell_key(pl_remote *remote, pl_input input, pl_native_key native, int64_t now) {
  struct pl_waiting_key key = {input, native, remote->told, false};
  key.dropped = !pl_remote_tell(remote, input, now);
  if (remote->keys_told - remote->keys_settled < PL_WAITING_KEYS)
    remote->keys[remote->keys_told++ % PL_WAITING_KEYS] = key;
}

bool pl_remote_key_for_host(pl_remote *remote, pl_native_key *native, int64_t now) {
  bool hung = is_hung(remote, now);
  while (remote->keys_settled != remote->keys_told) {
    const struct pl_waiting_key *key = &remote->keys[remote->keys_settled % PL_WAITING_KEYS];
    bool *passed = &remote->passed[(uint32_t)key->input.code % PL_SCAN_CODES];
    if (key->input.kind == PL_INPUT_KEY_DOWN) { // a release goes where its press went
      bool answered = !key->dropped && (int32_t)(remote->answered_seen - key->number) > 0;
      if (!answered && !hung && !key->dropped)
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

bool pl_remote_offer_key(pl_remote *remote, pl_input input, pl_native_key native,
                         int64_t deadline) {
  bool is_next = remote->keys_settled == remote->keys_told;
  pl_remote_tell_key(remote, input, native, pl_now());
  while (is_next) {
    int64_t now = pl_now();
    if (pl_remote_key_for_host(remote, &native, now))
      return false;
    if (remote->keys_settled == remote->keys_told || now >= deadline)
      break;
    pl_sleep_on(remote->shared, PL_ANSWER_ALARM, &remote->memory->answered, remote->answered_seen,
                deadline - now);
  }
  return true;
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
