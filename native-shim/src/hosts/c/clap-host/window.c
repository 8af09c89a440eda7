// A window for the editor to live in. Xlib is loaded on demand, so that the demo needs none.
#include "clap-host/host.h"

#include <X11/Xlib.h>
#include <dlfcn.h>
#include <stdio.h>

static void *xlib;
static Display *display;
static Window window;
static bool created;

#define X(function) ((__typeof__(&function))dlsym(xlib, #function))

static const char *create(void) {
  if (created)
    return "the editor is open already";
  created = host.gui->create(host.plugin, CLAP_WINDOW_API_X11, false);
  return created ? NULL : "the plugin has no editor for X11";
}

static const char *embed(unsigned long parent) {
  if (!host.gui->set_parent(host.plugin, &(clap_window_t){CLAP_WINDOW_API_X11, .x11 = parent}))
    return "the plugin cannot open its editor";
  host.gui->show(host.plugin);
  return NULL;
}

const char *open_editor(double scale) {
  if (!xlib && !(xlib = dlopen("libX11.so.6", RTLD_NOW)))
    return dlerror();
  if (!display && !(display = X(XOpenDisplay)(NULL)))
    return "cannot open the X display";
  const char *failure = create();
  if (failure)
    return failure;
  if (scale > 0)
    host.gui->set_scale(host.plugin, scale);
  uint32_t width, height;
  host.gui->get_size(host.plugin, &width, &height);

  window =
      X(XCreateSimpleWindow)(display, DefaultRootWindow(display), 0, 0, width, height, 0, 0, 0);
  X(XStoreName)(display, window, "Panlens host");
  X(XSelectInput)(display, window, KeyPressMask);
  X(XMapWindow)(display, window);
  X(XSync)(display, False);
  printf("event window %lu %u %u\n", window, width, height);
  return embed(window);
}

const char *open_editor_in(unsigned long parent) {
  return create() ?: embed(parent);
}

void close_editor(void) {
  if (created)
    host.gui->destroy(host.plugin);
  created = false;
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
