#include "link/message.h"

#include <string.h>

enum { HEADER = offsetof(pl_message, text) };
_Static_assert(HEADER == 16, "Java reads the text at this offset");

bool pl_message_send(pl_channel *channel, bool wait, pl_message_kind kind, int32_t index,
                     double value, const char *text) {
  pl_message message = {kind, index, value, ""};
  size_t length = strnlen(text, sizeof message.text - 1);
  memcpy(message.text, text, length);
  return pl_channel_send(channel, &message, HEADER + length, wait);
}

int pl_message_receive(pl_channel *channel, pl_message *message, int milliseconds) {
  int size = pl_channel_receive(channel, message, HEADER + sizeof message->text - 1, milliseconds);
  if (size < HEADER)
    return size < 0 ? -1 : 0;
  message->text[size - HEADER] = '\0';
  return 1;
}
