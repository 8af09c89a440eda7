// How long a block may wait for the engine when the host has not said that it renders offline.
//
// A block may spend a part of its own duration, plus the host's lead over the wall clock. The lead
// is what tells an unannounced export from playback.
#pragma once

#include "core/os.h"

typedef struct {
  int64_t began, duration; // of the current block
  int64_t lead;
} pl_patience;

void pl_patience_begin(pl_patience *patience, int64_t now, int64_t duration);

// For output that the engine should be about to deliver.
int64_t pl_patience_deadline(const pl_patience *patience);

// For an engine that is starting or far behind: worth a wait only if nobody can be listening.
int64_t pl_patience_long_shot(const pl_patience *patience);
