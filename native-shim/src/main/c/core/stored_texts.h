// Two texts that the instance keeps for its editor without reading them. They travel in pieces.
// [supervisor]
#pragma once

#include "core/instance.h"
#include "link/message.h"

// All zeros for a new editor.
typedef struct {
  uint32_t loads; // of the instance's, when sending began
  int which;      // the one being sent
  size_t sent;

  char arriving[PL_STORED_TEXT_SIZE];
  size_t arrived;
} pl_text_transfer;

// Gives the editor whatever it lacks, as far as its channel has room.
void pl_send_stored_texts(pl_plugin *plugin, pl_text_transfer *transfer, pl_channel *channel);

// A text is replaced only once all of it has come.
void pl_receive_stored_text(pl_plugin *plugin, pl_text_transfer *transfer, const pl_message *piece);
