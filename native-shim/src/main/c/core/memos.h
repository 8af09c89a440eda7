// Two texts that the instance keeps for its editor without reading them. They travel in pieces.
// [supervisor]
#pragma once

#include "core/instance.h"
#include "link/message.h"

// All zeros for a new editor.
typedef struct {
  uint32_t loads; // of the instance's, when sending began
  int memo;       // the one being sent
  size_t sent;

  char arriving[PL_MEMO_SIZE];
  size_t arrived;
} pl_memo_post;

// Gives the editor whatever it lacks, as far as its channel has room.
void pl_send_memos(pl_plugin *plugin, pl_memo_post *post, pl_channel *channel);

// A memo is replaced only once all of it has come.
void pl_receive_memo(pl_plugin *plugin, pl_memo_post *post, const pl_message *piece);
