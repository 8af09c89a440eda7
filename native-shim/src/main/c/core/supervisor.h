// The one thread that an instance has of its own. It starts, watches and ends the two children, so
// that neither the host's main thread nor its audio thread ever waits for a process.
#pragma once

#include "core/instance.h"

// What the engine has said of the side file.
typedef struct {
  int state;
  char reason[PL_REASON_SIZE];
  uint32_t serial; // counts changes
} pl_side_status;

typedef struct {
  pl_child child;
  int failures; // in a row
  int64_t started, next_start;
  uint64_t progress_seen;
  int64_t stalled, last_look;
  bool rate_logged;
  int32_t side_sent, side_seen;
  pl_side_status side;
} pl_engine_watch;

typedef struct {
  pl_child child;
  uint32_t opening;
  int starts_left;
  uint32_t handled;
  bool all_sent;
  uint32_t notes_sent, side_status_sent;
} pl_editor_watch;

// Each does what is due and returns at once.
void pl_tend_engine(pl_plugin *plugin, pl_engine_watch *watch);
void pl_tend_editor(pl_plugin *plugin, pl_editor_watch *watch, const pl_side_status *side);
