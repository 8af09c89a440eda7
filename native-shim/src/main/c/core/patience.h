// How long a block may wait for the engine when the host has not said that it renders offline.
//
// A block may spend a part of its own duration, plus the host's lead over the wall clock. An
// export has no lead yet when it starts, which is just when a new engine needs the most time. So a
// host that rushes from its very first block is taken to be exporting for as long as it keeps on.
#pragma once

#include "core/os.h"

// All zeros before the first block.
typedef struct {
  int64_t began, ended, duration; // of the latest block
  int64_t lead;
  int64_t arrears; // how far the host is behind the clock, after being held up
  int64_t haste;   // negative once the host has been seen to idle
} pl_patience;

void pl_patience_begin(pl_patience *patience, int64_t now, int64_t duration);
void pl_patience_end(pl_patience *patience, int64_t now);

// Whether the host behaves as if it were exporting.
bool pl_patience_is_export(const pl_patience *patience);

// `on_time` says whether the engine has delivered all that was due before this block.
int64_t pl_patience_deadline(const pl_patience *patience, bool on_time);
