#include "core/os.h"

#include <errno.h>
#include <poll.h>
#include <sys/socket.h>

bool pl_socket_send(int socket, const void *bytes, size_t size, bool wait) {
  ssize_t sent;
  do
    sent = send(socket, bytes, size, MSG_NOSIGNAL | (wait ? 0 : MSG_DONTWAIT));
  while (sent < 0 && errno == EINTR);
  return sent == (ssize_t)size;
}

int pl_socket_receive(int socket, void *bytes, size_t size, int milliseconds) {
  if (milliseconds > 0)
    poll(&(struct pollfd){.fd = socket, .events = POLLIN}, 1, milliseconds);
  ssize_t received = recv(socket, bytes, size, MSG_DONTWAIT);
  if (received < 0 && (errno == EAGAIN || errno == EINTR))
    return 0;
  return received > 0 ? (int)received : -1;
}

void pl_socket_await_hang_up(int socket) {
  while (poll(&(struct pollfd){.fd = socket, .events = POLLRDHUP}, 1, -1) <= 0)
    continue;
}
