#include "link/child_end.h"

int32_t pl_link_send(int32_t kind, int32_t index, double value, const char *text) {
  return pl_message_send(pl_parent_channel(), true, kind, index, value, text);
}

int32_t pl_link_receive(pl_message *message, int32_t milliseconds) {
  return pl_message_receive(pl_parent_channel(), message, milliseconds);
}

void pl_link_await_hang_up(void) {
  pl_channel_await_hang_up(pl_parent_channel());
}
