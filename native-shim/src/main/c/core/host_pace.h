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
  int64_t lead;                   // how far the host is ahead of the clock
  int64_t lag;                    // how far the host is behind the clock, after a stall
  int64_t rush; // half the audio so far, less the pauses; it stays negative once it is
} pl_host_pace;

void pl_pace_begin(pl_host_pace *pace, int64_t now, int64_t duration);
void pl_pace_end(pl_host_pace *pace, int64_t now);

// Whether the host behaves as if it were exporting.
bool pl_pace_is_export(const pl_host_pace *pace);

// `on_time` says whether the engine has delivered all that was due before this block.
int64_t pl_pace_deadline(const pl_host_pace *pace, bool on_time);
