#include "linux/window.h"
#include "system.h"

#include <poll.h>
#include <stdio.h>
#include <sys/eventfd.h>

static int wakings;

void start_loop(void) {
  setvbuf(stdin, NULL, _IONBF, 0); // so that poll() sees every waiting line
  setvbuf(stdout, NULL, _IOLBF, 0);
  wakings = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
}

void wake_loop(void) {
  eventfd_write(wakings, 1);
}

loop_event await_line(char *line, size_t size) {
  serve_window();
  struct pollfd watched[] = {
      {0, POLLIN, 0}, {wakings, POLLIN, 0}, {window_connection(), POLLIN, 0}};
  poll(watched, 3, -1);
  eventfd_read(wakings, &(eventfd_t){0});
  return !watched[0].revents ? WOKEN : fgets(line, (int)size, stdin) ? LINE_CAME : INPUT_ENDED;
}
