#include "vst3-bridge/view.h"

#include "platform.h"
#include "system.h"
#include "vst3-bridge/bridge.h"

enum { FRAME_INTERFACE, LOOP_INTERFACE };

static session *vst3;
static const clap_host_t *clap_host;
static struct v3_plugin_view **view;
static v3_timer_handler **timer;
static pthread_t ticker;
static _Atomic uint64_t period; // in milliseconds; 0 stops the ticker

static void *tick(void *unused) {
  for (uint64_t milliseconds; (milliseconds = period);) {
    sleep_until(now() + (int64_t)milliseconds * 1000000);
    clap_host->request_callback(clap_host);
  }
  return unused;
}

void bridge_tick(void) {
  if (timer)
    V3_CALL(timer, on_timer);
}

static v3_result register_timer(void *self, v3_timer_handler **handler, uint64_t milliseconds) {
  period = milliseconds;
  if (timer || pthread_create(&ticker, NULL, tick, NULL) != 0)
    return V3_FALSE;
  timer = handler;
  return V3_OK;
}

static v3_result unregister_timer(void *self, v3_timer_handler **handler) {
  if (handler != timer)
    return V3_FALSE;
  timer = NULL;
  period = 0;
  pthread_join(ticker, NULL);
  return V3_OK;
}

static v3_result resize_view(void *self, struct v3_plugin_view **asker, struct v3_view_rect *rect) {
  resize_window(rect->right - rect->left, rect->bottom - rect->top);
  return V3_CALL(asker, on_size, rect);
}

static const struct v3_plugin_frame frame_methods = {COM_METHODS, .resize_view = resize_view};
static const struct v3_run_loop loop_methods = {COM_METHODS, .register_timer = register_timer,
                                                .unregister_timer = unregister_timer};
static com_object frame = {
    .interfaces = {[FRAME_INTERFACE] = {&frame_methods, &frame, {v3_plugin_frame_iid}},
                   [LOOP_INTERFACE] = {&loop_methods, &frame, {v3_run_loop_iid}}}};

static bool create(const clap_plugin_t *plugin, const char *api, bool floating) {
  view = V3_CALL(vst3->controller, create_view, "editor");
  return view && V3_CALL(view, set_frame, (void *)&frame.interfaces[FRAME_INTERFACE]) == V3_OK;
}

static void destroy(const clap_plugin_t *plugin) {
  V3_CALL(view, removed);
  com_release(view);
  view = NULL;
}

static bool set_scale(const clap_plugin_t *plugin, double factor) {
  struct v3_plugin_view_content_scale **scale = com_ask(view, v3_plugin_view_content_scale_iid);
  bool done = scale && V3_CALL(scale, set_content_scale_factor, (float)factor) == V3_OK;
  com_release(scale);
  return done;
}

static bool get_size(const clap_plugin_t *plugin, uint32_t *width, uint32_t *height) {
  struct v3_view_rect rect = {0};
  bool known = V3_CALL(view, get_size, &rect) == V3_OK;
  *width = rect.right - rect.left;
  *height = rect.bottom - rect.top;
  return known;
}

static bool set_parent(const clap_plugin_t *plugin, const clap_window_t *window) {
  return V3_CALL(view, attached, window->ptr, PL_VST3_WINDOW_TYPE) == V3_OK;
}

static bool show(const clap_plugin_t *plugin) {
  return true; // an attached view shows
}

bool vst3_offer_key(int16_t character, int16_t code, int16_t modifiers) {
  if (!view)
    return false;
  bool taken = V3_CALL(view, on_key_down, character, code, modifiers) == V3_TRUE;
  V3_CALL(view, on_key_up, character, code, modifiers);
  return taken;
}

const clap_plugin_gui_t *bridge_gui(session *of, const clap_host_t *host) {
  static const clap_plugin_gui_t gui = {.create = create,
                                        .destroy = destroy,
                                        .set_scale = set_scale,
                                        .get_size = get_size,
                                        .set_parent = set_parent,
                                        .show = show};
  vst3 = of;
  clap_host = host;
  return &gui;
}
