#include "core/stored_texts.h"

#include <string.h>

// As much of the text as fits a message and ends with a whole character.
static size_t piece_of(const char *text) {
  size_t length = strnlen(text, PL_PATH_SIZE - 1);
  for (int back = 0; back < 3 && length > 0 && (text[length] & 0xC0) == 0x80; back++)
    length--;
  return length ? length : strnlen(text, PL_PATH_SIZE - 1);
}

void pl_send_stored_texts(pl_plugin *plugin, pl_text_transfer *transfer, pl_channel *channel) {
  pl_lock(plugin->lock);
  if (transfer->loads != plugin->loads) {
    transfer->loads = plugin->loads;
    transfer->which = 0;
    transfer->sent = 0;
  }
  while (transfer->which < PL_STORED_TEXTS) {
    const char *rest = plugin->stored_texts[transfer->which] + transfer->sent;
    char piece[PL_PATH_SIZE] = {0};
    size_t length = piece_of(rest);
    memcpy(piece, rest, length);
    bool last = rest[length] == '\0';
    int place = (transfer->sent == 0 ? PL_FIRST_PIECE : 0) | (last ? PL_LAST_PIECE : 0);
    if (!pl_message_send(channel, false, PL_MESSAGE_STORED_TEXT, transfer->which, place, piece))
      break;
    transfer->sent = last ? 0 : transfer->sent + length;
    transfer->which += last;
  }
  pl_unlock(plugin->lock);
}

static void store(pl_plugin *plugin, pl_text_transfer *transfer, int which) {
  transfer->arriving[transfer->arrived] = '\0';
  pl_lock(plugin->lock);
  bool changed = strcmp(plugin->stored_texts[which], transfer->arriving) != 0;
  strcpy(plugin->stored_texts[which], transfer->arriving);
  pl_unlock(plugin->lock);
  if (transfer->which == which) // the old one, half sent
    transfer->sent = 0;
  if (changed && which == PL_PROJECT_TEXT)
    plugin->notifications |= PL_NOTIFY_DIRTY;
}

void pl_receive_stored_text(pl_plugin *plugin, pl_text_transfer *transfer,
                            const pl_message *piece) {
  int which = piece->index, place = piece->value >= 0 && piece->value < 4 ? (int)piece->value : 0;
  if (which < 0 || which >= PL_STORED_TEXTS)
    return;
  if (place & PL_FIRST_PIECE)
    transfer->arrived = 0;
  size_t length = strlen(piece->text);
  if (transfer->arrived + length >=
      (which == PL_PROJECT_TEXT ? PL_PROJECT_TEXT_SIZE : PL_STORED_TEXT_SIZE)) {
    transfer->arrived = PL_STORED_TEXT_SIZE; // and so are its later pieces refused
    return;
  }
  memcpy(transfer->arriving + transfer->arrived, piece->text, length);
  transfer->arrived += length;
  if (place & PL_LAST_PIECE)
    store(plugin, transfer, which);
}
