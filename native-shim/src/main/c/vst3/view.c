// IPlugView. The editor draws in a process of its own; a timer on the host's run loop, or the
// system's, brings its gestures and its requests for another size to the main thread. All [main].
#include "vst3/view.h"
#include "vst3/edits.h"
#include "vst3/notices.h"
#include "vst3/programs.h"

#include <stdlib.h>

enum { VIEW_INTERFACE, SCALE_INTERFACE, TIMER_INTERFACE };
enum { TIMER_MILLISECONDS = 10 };

typedef struct {
  com_object com;
  vst3_instance *instance;
  struct v3_plugin_frame **frame; // borrowed: the host clears it before the frame goes
  struct v3_run_loop **loop;      // one of these is set while the timer runs
  pl_timer *timer;
} vst3_view;

static pl_plugin *core_of(void *self) {
  return ((vst3_view *)com_owner(self))->instance->core;
}

static pl_size size_of(const struct v3_view_rect *rect) {
  int64_t width = (int64_t)rect->right - rect->left, height = (int64_t)rect->bottom - rect->top;
  return (pl_size){width > 0 ? width : 0, height > 0 ? height : 0};
}

static struct v3_view_rect rect_of(pl_size size) {
  return (struct v3_view_rect){.right = size.width, .bottom = size.height};
}

// A host that agrees answers with on_size().
static void ask_for_size(vst3_view *view, pl_size size) {
  struct v3_view_rect rect = rect_of(size);
  if (view->frame && view->instance->open_view == view)
    V3_CALL(view->frame, resize_view,
            (struct v3_plugin_view **)&view->com.interfaces[VIEW_INTERFACE], &rect);
}

static void show_menu(vst3_view *view, pl_menu wanted) {
  struct v3_menu_handler **menus = com_ask(view->instance->handler, v3_menu_handler_iid);
  struct v3_context_menu **menu = NULL;
  if (menus && view->instance->open_view == view)
    menu = V3_CALL(menus, create_context_menu,
                   (struct v3_plugin_view **)&view->com.interfaces[VIEW_INTERFACE],
                   &pl_params[wanted.index].number);
  if (menu)
    V3_CALL(menu, popup, wanted.x, wanted.y);
  com_release(menu);
  com_release(menus);
}

// Passes on what the user has changed, and returns what else the core asks for.
static uint32_t report_changes(vst3_instance *instance) {
  uint32_t notifications = pl_take_notifications(instance->core);
  vst3_forward_edits(instance);
  if (notifications & PL_NOTIFY_DIRTY) {
    struct v3_component_handler2 **project = com_ask(instance->handler, v3_component_handler2_iid);
    if (project)
      V3_CALL(project, set_dirty, true);
    com_release(project);
    vst3_update_programs(instance); // saving a preset names it in the state
  }
  vst3_tell_host_from_timer(instance);
  return notifications;
}

static void on_timer(void *self) {
  vst3_view *view = com_owner(self);
  com_ref(self); // the host may close the view from inside any call to it
  uint32_t notifications = report_changes(view->instance);
  if (notifications & PL_NOTIFY_RESIZE)
    ask_for_size(view, pl_editor_wanted_size(core_of(self)));
  if (notifications & PL_NOTIFY_MENU)
    show_menu(view, pl_editor_wanted_menu(core_of(self)));
  com_unref(self);
}

static void start_timer(vst3_view *view) {
  if (view->loop || view->timer || view->instance->open_view != view)
    return;
  view->loop = com_ask(view->frame, v3_run_loop_iid);
  if (view->loop)
    V3_CALL(view->loop, register_timer, (v3_timer_handler **)&view->com.interfaces[TIMER_INTERFACE],
            TIMER_MILLISECONDS);
  else
    view->timer =
        pl_timer_start(TIMER_MILLISECONDS, on_timer, &view->com.interfaces[TIMER_INTERFACE]);
}

static void stop_timer(vst3_view *view) {
  struct v3_run_loop **loop = view->loop;
  view->loop = NULL;
  pl_timer_stop(view->timer);
  view->timer = NULL;
  if (loop)
    V3_CALL(loop, unregister_timer, (v3_timer_handler **)&view->com.interfaces[TIMER_INTERFACE]);
  com_release(loop);
}

static v3_result is_platform_type_supported(void *self, const char *type) {
  return type && strcmp(type, PL_VST3_WINDOW_TYPE) == 0 ? V3_TRUE : V3_FALSE;
}

static v3_result attached(void *self, void *parent, const char *type) {
  vst3_view *view = com_owner(self);
  if (!parent || is_platform_type_supported(self, type) != V3_TRUE || view->instance->open_view ||
      !pl_editor_open(core_of(self), (uintptr_t)parent))
    return V3_FALSE;
  view->instance->open_view = view;
  start_timer(view);
  return V3_OK;
}

static v3_result removed(void *self) {
  vst3_view *view = com_owner(self);
  if (view->instance->open_view != view)
    return V3_FALSE;
  view->instance->open_view = NULL;
  stop_timer(view);
  pl_editor_close(core_of(self));
  report_changes(view->instance);
  vst3_end_gestures(view->instance);
  return V3_OK;
}

// The editor gets the wheel from the window system.
static v3_result on_wheel(void *self, float distance) {
  return V3_FALSE;
}

// A host that hears "true" runs no command of its own for the key.
static v3_result offer_key(void *self, bool down, uint16_t character, int16_t code, int16_t held) {
  enum { SHIFT = 1, ALTERNATE = 2, COMMAND = 4, CONTROL = 8, FIRST_ASCII = 128 }; // keycodes.h
  vst3_view *view = com_owner(self);
  int modifiers = (held & SHIFT ? PL_SHIFT : 0) | (held & ALTERNATE ? PL_ALT : 0) |
                  (held & (COMMAND | CONTROL) ? PL_CONTROL : 0);
  if (!character && code >= FIRST_ASCII && code <= FIRST_ASCII + 'Z' - '0') // a digit or a letter
    character = (code - FIRST_ASCII + '0') | ('a' - 'A');
  pl_key key = {down, modifiers, code, character};
  return view->instance->open_view == view && pl_editor_offer_key(core_of(self), key) ? V3_TRUE
                                                                                      : V3_FALSE;
}

static v3_result on_key_down(void *self, int16_t character, int16_t code, int16_t modifiers) {
  return offer_key(self, true, character, code, modifiers);
}

static v3_result on_key_up(void *self, int16_t character, int16_t code, int16_t modifiers) {
  return offer_key(self, false, character, code, modifiers);
}

static v3_result on_focus(void *self, v3_bool focused) {
  return V3_OK;
}

static v3_result get_size(void *self, struct v3_view_rect *rect) {
  if (!rect)
    return V3_INVALID_ARG;
  *rect = rect_of(pl_editor_size(core_of(self)));
  return V3_OK;
}

static v3_result on_size(void *self, struct v3_view_rect *rect) {
  if (!rect)
    return V3_INVALID_ARG;
  pl_editor_resize(core_of(self), pl_editor_constrain(core_of(self), size_of(rect)));
  return V3_OK;
}

static v3_result set_frame(void *self, struct v3_plugin_frame **frame) {
  vst3_view *view = com_owner(self);
  stop_timer(view);
  view->frame = frame;
  start_timer(view);
  return V3_OK;
}

static v3_result can_resize(void *self) {
  return V3_TRUE;
}

static v3_result check_size_constraint(void *self, struct v3_view_rect *rect) {
  if (!rect)
    return V3_INVALID_ARG;
  pl_size size = pl_editor_constrain(core_of(self), size_of(rect));
  rect->right = rect->left + size.width;
  rect->bottom = rect->top + size.height;
  return V3_TRUE;
}

static v3_result set_content_scale_factor(void *self, float factor) {
  if (!(factor > 0))
    return V3_INVALID_ARG;
  pl_editor_set_scale(core_of(self), factor); // an open editor then asks for its new size
  return V3_OK;
}

static const struct v3_plugin_view view_methods = {
    COM_METHODS,
    .is_platform_type_supported = is_platform_type_supported,
    .attached = attached,
    .removed = removed,
    .on_wheel = on_wheel,
    .on_key_down = on_key_down,
    .on_key_up = on_key_up,
    .get_size = get_size,
    .on_size = on_size,
    .on_focus = on_focus,
    .set_frame = set_frame,
    .can_resize = can_resize,
    .check_size_constraint = check_size_constraint,
};

static const struct v3_plugin_view_content_scale scale_methods = {
    COM_METHODS,
    .set_content_scale_factor = set_content_scale_factor,
};

static const v3_timer_handler timer_methods = {COM_METHODS, .on_timer = on_timer};

static void destroy(void *object) {
  vst3_view *view = object;
  removed(view->com.interfaces); // in case the host did not
  com_unref(view->instance->com.interfaces);
  free(view);
}

struct v3_plugin_view **vst3_view_create(vst3_instance *instance) {
  vst3_view *view = malloc(sizeof *view);
  if (!view)
    return NULL;
  *view = (vst3_view){
      .com.destroy = destroy,
      .com.interfaces = {[VIEW_INTERFACE] = {&view_methods, .iids = {v3_plugin_view_iid}},
                         [SCALE_INTERFACE] = {&scale_methods,
                                              .iids = {v3_plugin_view_content_scale_iid}},
                         [TIMER_INTERFACE] = {&timer_methods, .iids = {v3_timer_handler_iid}}},
      .instance = instance,
  };
  com_init(&view->com);
  com_ref(instance->com.interfaces);
  return (struct v3_plugin_view **)&view->com.interfaces[VIEW_INTERFACE];
}
