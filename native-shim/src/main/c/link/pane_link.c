#include "link/pane_link.h"

// Far longer than the slowest frame on a busy machine: what is typed into a field must not set off
// the host's shortcuts.
#define SILENCE_LIMIT (3 * PL_SECOND)

static bool is_hung(pl_pane_link *link, int64_t now) {
  uint32_t answered = link->memory->answered;
  if (answered == link->told || answered != link->answered_seen)
    link->silent_since = now;
  link->answered_seen = answered;
  return now - link->silent_since > SILENCE_LIMIT;
}

bool pl_pane_link_send(pl_pane_link *link, pl_input input, int64_t now) {
  pl_pane_memory *memory = link->memory;
  is_hung(link, now); // the silence counts from the first input that is left waiting
  if (link->told - memory->answered >= PL_INPUT_CAPACITY)
    return false;
  uint32_t slot = link->told % PL_INPUT_CAPACITY;
  memory->inputs[slot] = input;
  memory->unused[slot] = true;
  memory->told = ++link->told;
  pl_wake(link->shared, PL_INPUT_SLOT, &memory->told);
  return true;
}

void pl_pane_link_send_key(pl_pane_link *link, pl_input input, pl_native_key native, int64_t now) {
  struct pl_waiting_key key = {input, native, link->told, false};
  key.dropped = !pl_pane_link_send(link, input, now);
  if (link->keys_told - link->keys_settled < PL_WAITING_KEYS)
    link->keys[link->keys_told++ % PL_WAITING_KEYS] = key;
}

bool pl_pane_link_key_for_host(pl_pane_link *link, pl_native_key *native, int64_t now) {
  bool hung = is_hung(link, now);
  while (link->keys_settled != link->keys_told) {
    const struct pl_waiting_key *key = &link->keys[link->keys_settled % PL_WAITING_KEYS];
    bool *passed = &link->passed[(uint32_t)key->input.code % PL_SCAN_CODES];
    if (key->input.kind == PL_INPUT_KEY_DOWN) { // a release goes where its press went
      bool answered = !key->dropped && (int32_t)(link->answered_seen - key->number) > 0;
      if (!answered && !hung && !key->dropped)
        return false;
      *passed = !answered || link->memory->unused[key->number % PL_INPUT_CAPACITY];
    }
    link->keys_settled++;
    if (*passed) {
      *native = key->native;
      return true;
    }
  }
  return false;
}

bool pl_pane_link_offer_key(pl_pane_link *link, pl_input input, pl_native_key native,
                            int64_t deadline) {
  bool is_next = link->keys_settled == link->keys_told;
  pl_pane_link_send_key(link, input, native, pl_now());
  while (is_next) {
    int64_t now = pl_now();
    if (pl_pane_link_key_for_host(link, &native, now))
      return false;
    if (link->keys_settled == link->keys_told || now >= deadline)
      break;
    pl_sleep_on(link->shared, PL_ANSWER_SLOT, &link->memory->answered, link->answered_seen,
                deadline - now);
  }
  return true;
}

bool pl_pane_link_take_picture(pl_pane_link *link, pl_picture *picture) {
  pl_picture latest = link->memory->picture;
  bool fits =
      (size_t)latest.width * latest.height * sizeof(uint32_t) <= sizeof link->memory->pixels;
  if (latest.serial == link->picture_seen || !fits)
    return false;
  link->picture_seen = latest.serial;
  *picture = latest;
  return true;
}

pl_cursor pl_pane_link_cursor(const pl_pane_link *link) {
  uint32_t cursor = link->memory->cursor;
  return cursor < PL_CURSOR_COUNT ? cursor : PL_CURSOR_ARROW;
}
