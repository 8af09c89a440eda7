// Keeps an editor running while its window is open, and carries what passes between them.
// [supervisor]
#pragma once

#include "core/memos.h"

typedef struct {
  pl_child *child; // or null
  uint32_t opening;
  int starts_left;
  uint32_t handled;
  bool all_sent;
  uint32_t notes_sent, report_sent, stems_copied;
  pl_memo_post memos;
} pl_editor_watch;

// Does what is due and returns at once.
void pl_tend_editor(pl_plugin *plugin, pl_editor_watch *watch, const pl_engine_report *report);
