// Keeps an engine running from the first activation on. Hosts deactivate and reactivate often, so
// it stays until the instance is destroyed. [supervisor]
#pragma once

#include "core/instance.h"

typedef struct {
  pl_child *child; // or null
  int failures;    // in a row
  int64_t started, next_start;
  uint64_t progress_seen;
  int64_t stalled, last_check;
  bool rate_logged, loading_network;
  int32_t side_sent, side_seen;
  pl_engine_report report;
} pl_engine_process;

// Does what is due and returns at once.
void pl_supervise_engine(pl_plugin *plugin, pl_engine_process *engine);
