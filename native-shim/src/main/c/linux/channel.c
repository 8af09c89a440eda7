#include "linux/handles.h"

#include <errno.h>
#include <poll.h>
#include <sys/socket.h>

pl_channel *pl_parent_channel(void) {
  static pl_channel parent = {CHILD_SOCKET};
  return &parent;
}

bool pl_channel_send(pl_channel *channel, const void *bytes, size_t size, bool wait) {
  ssize_t sent;
  do
    sent = send(channel->socket, bytes, size, MSG_NOSIGNAL | (wait ? 0 : MSG_DONTWAIT));
  while (sent < 0 && errno == EINTR);
  return sent == (ssize_t)size;
}

int pl_channel_receive(pl_channel *channel, void *bytes, size_t size, int milliseconds) {
  if (milliseconds > 0)
    poll(&(struct pollfd){.fd = channel->socket, .events = POLLIN}, 1, milliseconds);
  ssize_t received = recv(channel->socket, bytes, size, MSG_DONTWAIT);
  if (received < 0 && (errno == EAGAIN || errno == EINTR))
    return 0;
  return received > 0 ? (int)received : -1;
}

void pl_channel_await_hang_up(pl_channel *channel) {
  while (poll(&(struct pollfd){.fd = channel->socket, .events = POLLRDHUP}, 1, -1) <= 0)
    continue;
}
