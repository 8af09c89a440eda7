// A second child of the host's window would be taken for the editor by hosts that speak XEmbed. So
// a notice is painted as that window's background, which the X server keeps by itself.
//
// XCB is loaded on demand, as a host without a screen may lack it. Unlike Xlib, it has no error
// handler to share with the host.
#include "core/os_window.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <xcb/xcb.h>

#define X(function) ((__typeof__(&xcb_##function))dlsym(xcb, "xcb_" #function))

static void *xcb;

static void load_xcb(void) {
  xcb = dlopen("libxcb.so.1", RTLD_NOW | RTLD_NODELETE);
}

static xcb_connection_t *connect_to_screen(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, load_xcb);
  xcb_connection_t *x = xcb && getenv("DISPLAY") ? X(connect)(NULL, NULL) : NULL;
  if (!x || !X(connection_has_error)(x))
    return x;
  X(disconnect)(x);
  return NULL;
}

struct pl_pane {
  _Atomic xcb_window_t parent; // 0 while detached
  _Atomic uint32_t width, height;
};

pl_pane *pl_pane_create(pl_shared *shared, pl_pane_memory *pane_link,
                        void (*rescale)(void *context, double scale), void *context) {
  (void)shared, (void)pane_link, (void)rescale, (void)context;
  return calloc(1, sizeof(pl_pane));
}

void pl_pane_free(pl_pane *pane) {
  free(pane);
}

bool pl_pane_attach(pl_pane *pane, uint64_t parent) {
  pane->parent = (xcb_window_t)parent;
  return true;
}

void pl_pane_place(pl_pane *pane, uint32_t width, uint32_t height, bool visible) {
  (void)visible;
  pane->width = width;
  pane->height = height;
}

void pl_pane_detach(pl_pane *pane) {
  pane->parent = 0;
}

// The editor's own window takes the keyboard from the X server, and no host stands between them.
bool pl_pane_offer_key(pl_pane *pane, pl_key key) {
  (void)pane, (void)key;
  return false;
}

// "fixed" is the one font that every server has.
static void paint(xcb_connection_t *x, xcb_window_t window, uint8_t depth, uint16_t width,
                  uint16_t height, const char *text) {
  enum { LETTER_WIDTH = 6 };
  const uint32_t opaque = 0xFF000000, background = opaque | PL_BACKGROUND;
  xcb_pixmap_t picture = X(generate_id)(x);
  xcb_font_t font = X(generate_id)(x);
  xcb_gcontext_t pen = X(generate_id)(x);
  X(create_pixmap)(x, depth, picture, window, width, height);
  X(open_font)(x, font, strlen("fixed"), "fixed");
  uint32_t parts = XCB_GC_FOREGROUND | XCB_GC_BACKGROUND | XCB_GC_FONT;
  X(create_gc)(x, pen, picture, parts, (uint32_t[]){background, background, font});
  X(poly_fill_rectangle)(x, picture, pen, 1, &(xcb_rectangle_t){0, 0, width, height});
  X(change_gc)(x, pen, XCB_GC_FOREGROUND, &(uint32_t){opaque | PL_NOTICE_COLOUR});
  uint8_t length = (uint8_t)strlen(text);
  X(image_text_8)(x, length, picture, pen, (width - length * LETTER_WIDTH) / 2, height / 2, text);
  X(change_window_attributes)(x, window, XCB_CW_BACK_PIXMAP, &picture);
  X(clear_area)(x, false, window, 0, 0, 0, 0);
  free(X(get_input_focus_reply)(x, X(get_input_focus)(x), NULL)); // all is then done
}

void pl_pane_say(pl_pane *pane, const char *text) {
  xcb_window_t window = pane->parent;
  xcb_connection_t *x = window ? connect_to_screen() : NULL;
  if (!x)
    return;
  xcb_get_geometry_reply_t *shape = X(get_geometry_reply)(x, X(get_geometry)(x, window), NULL);
  if (shape && shape->depth >= 24)
    paint(x, window, shape->depth, pane->width, pane->height, text);
  free(shape);
  X(disconnect)(x);
}

// X11 has one scale for all screens: the resource Xft.dpi, over 96.
double pl_desktop_scale(uint64_t window) {
  (void)window;
  xcb_connection_t *x = connect_to_screen();
  if (!x)
    return 1;
  xcb_window_t root = X(setup_roots_iterator)(X(get_setup)(x)).data->root;
  xcb_get_property_reply_t *reply = X(get_property_reply)(
      x, X(get_property)(x, false, root, XCB_ATOM_RESOURCE_MANAGER, XCB_ATOM_STRING, 0, 1 << 16),
      NULL);
  char *resources =
      reply ? strndup(X(get_property_value)(reply), X(get_property_value_length)(reply)) : NULL;
  int dpi = 0;
  char *rest = resources;
  for (char *line; (line = strsep(&rest, "\n"));)
    if (strncmp(line, "Xft.dpi:", strlen("Xft.dpi:")) == 0)
      dpi = atoi(line + strlen("Xft.dpi:"));
  free(resources);
  free(reply);
  X(disconnect)(x);
  return dpi > 96 ? dpi / 96.0 : 1;
}

pl_timer *pl_timer_start(int milliseconds, void (*tick)(void *context), void *context) {
  (void)milliseconds, (void)tick, (void)context;
  return NULL;
}

void pl_timer_stop(pl_timer *timer) {
  (void)timer;
}
