// A window for the editor to live in. Xlib is loaded on demand, so that the demo needs none.
#include "linux/window.h"
#include "system.h"

#include <X11/Xlib.h>
#include <dlfcn.h>
#include <stdio.h>

static void *xlib;
static Display *display;
static Window window;

#define X(function) ((__typeof__(&function))dlsym(xlib, #function))

const char *create_window(uint32_t width, uint32_t height, uint64_t *id) {
  if (!xlib && !(xlib = dlopen("libX11.so.6", RTLD_NOW)))
    return dlerror();
  if (!display && !(display = X(XOpenDisplay)(NULL)))
    return "cannot open the X display";
  window =
      X(XCreateSimpleWindow)(display, DefaultRootWindow(display), 0, 0, width, height, 0, 0, 0);
  X(XStoreName)(display, window, "Panlens host");
  X(XSelectInput)(display, window, KeyPressMask);
  X(XMapWindow)(display, window);
  X(XSync)(display, False);
  *id = window;
  return NULL;
}

void destroy_window(void) {
  if (!window)
    return;
  X(XDestroyWindow)(display, window);
  X(XSync)(display, False);
  window = 0;
}

void resize_window(uint32_t width, uint32_t height) {
  if (!window)
    return;
  X(XResizeWindow)(display, window, width, height);
  X(XSync)(display, False);
}

int window_connection(void) {
  return display ? ConnectionNumber(display) : -1;
}

void serve_window(void) {
  while (display && X(XPending)(display)) {
    XEvent event;
    X(XNextEvent)(display, &event);
    if (event.type == KeyPress)
      printf("event key %s\n", X(XKeysymToString)(X(XLookupKeysym)(&event.xkey, 0)) ?: "unknown");
  }
}
