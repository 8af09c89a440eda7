#include "core/memos.h"

#include <string.h>

// As much of the text as fits a message and ends with a whole character.
static size_t piece_of(const char *text) {
  size_t length = strnlen(text, PL_PATH_SIZE - 1);
  for (int back = 0; back < 3 && length > 0 && (text[length] & 0xC0) == 0x80; back++)
    length--;
  return length ? length : strnlen(text, PL_PATH_SIZE - 1);
}

void pl_send_memos(pl_plugin *plugin, pl_memo_post *post, pl_channel *channel) {
  pl_lock(plugin->lock);
  if (post->loads != plugin->loads) {
    post->loads = plugin->loads;
    post->memo = 0;
    post->sent = 0;
  }
  while (post->memo < PL_MEMOS) {
    const char *rest = plugin->memos[post->memo] + post->sent;
    char piece[PL_PATH_SIZE] = {0};
    size_t length = piece_of(rest);
    memcpy(piece, rest, length);
    bool last = rest[length] == '\0';
    int place = (post->sent == 0 ? PL_FIRST_PIECE : 0) | (last ? PL_LAST_PIECE : 0);
    if (!pl_message_send(channel, false, PL_MESSAGE_MEMO, post->memo, place, piece))
      break;
    post->sent = last ? 0 : post->sent + length;
    post->memo += last;
  }
  pl_unlock(plugin->lock);
}

static void keep(pl_plugin *plugin, pl_memo_post *post, int memo) {
  post->arriving[post->arrived] = '\0';
  pl_lock(plugin->lock);
  bool changed = strcmp(plugin->memos[memo], post->arriving) != 0;
  strcpy(plugin->memos[memo], post->arriving);
  pl_unlock(plugin->lock);
  if (post->memo == memo) // the old one, half sent
    post->sent = 0;
  if (changed && memo == PL_MEMO_PROJECT)
    plugin->news |= PL_NEWS_DIRTY;
}

void pl_receive_memo(pl_plugin *plugin, pl_memo_post *post, const pl_message *piece) {
  int memo = piece->index, place = piece->value >= 0 && piece->value < 4 ? (int)piece->value : 0;
  if (memo < 0 || memo >= PL_MEMOS)
    return;
  if (place & PL_FIRST_PIECE)
    post->arrived = 0;
  size_t length = strlen(piece->text);
  if (post->arrived + length >= (memo == PL_MEMO_PROJECT ? PL_SAVED_MEMO_SIZE : PL_MEMO_SIZE)) {
    post->arrived = PL_MEMO_SIZE; // and so are its later pieces refused
    return;
  }
  memcpy(post->arriving + post->arrived, piece->text, length);
  post->arrived += length;
  if (place & PL_LAST_PIECE)
    keep(plugin, post, memo);
}
