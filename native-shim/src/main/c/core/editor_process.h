// Keeps an editor running while its window is open, and carries what passes between them.
// [supervisor]
#pragma once

#include "core/stored_texts.h"

typedef struct {
  pl_child *child; // or null
  uint32_t opening;
  int starts_left;
  uint32_t handled;
  bool all_sent;
  uint32_t extras_sent, report_sent, meters_copied;
  pl_text_transfer transfer;
} pl_editor_process;

// Does what is due and returns at once.
void pl_supervise_editor(pl_plugin *plugin, pl_editor_process *editor,
                         const pl_engine_report *report);
