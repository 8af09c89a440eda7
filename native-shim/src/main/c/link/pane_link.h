// The shim's end of pane_layout.h, for a system's pane to use. It validates all that it reads,
// and only pl_pane_link_offer_key() waits for the editor. All [main].
#pragma once

#include "link/pane_layout.h"

enum { PL_WAITING_KEYS = 256, PL_SCAN_CODES = 512 };

// What the system needs to hand a key on to the host.
typedef struct {
  uint64_t words[3];
} pl_native_key;

typedef struct {
  pl_shared *shared;
  pl_pane_memory *memory;
  uint32_t told, answered_seen, picture_seen;
  int64_t silent_since;

  // Keys in the order that they came, until it is known whose they are.
  struct pl_waiting_key {
    pl_input input;
    pl_native_key native;
    uint32_t number;
    bool dropped;
  } keys[PL_WAITING_KEYS];
  uint32_t keys_told, keys_settled;
  bool passed[PL_SCAN_CODES]; // whether the key's last press went to the host
} pl_pane_link;

// False if a stalled editor has no room for it.
bool pl_pane_link_send(pl_pane_link *link, pl_input input, int64_t now);
void pl_pane_link_send_key(pl_pane_link *link, pl_input input, pl_native_key native, int64_t now);

// Tells of a key that the host asks about, and waits for the answer until the deadline. False if
// the key is the host's. One without an answer is kept for now, since it may be meant for a text
// field; pl_pane_link_key_for_host() gives it back if it was not.
bool pl_pane_link_offer_key(pl_pane_link *link, pl_input input, pl_native_key native,
                            int64_t deadline);

// The next key that is the host's: the editor had no use for it, or is hung.
bool pl_pane_link_key_for_host(pl_pane_link *link, pl_native_key *native, int64_t now);

// True once for each new picture, which fits the memory.
bool pl_pane_link_take_picture(pl_pane_link *link, pl_picture *picture);

pl_cursor pl_pane_link_cursor(const pl_pane_link *link);
