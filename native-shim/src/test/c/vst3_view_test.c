// The test plays the editor's part, through the calls that its messages lead to.
#include "vst3/rig.h"

enum { FRAME_INTERFACE, LOOP_INTERFACE };

static com_object frame;
static v3_timer_handler **timer;
static struct v3_view_rect asked;

static v3_result resize_view(void *self, struct v3_plugin_view **view, struct v3_view_rect *rect) {
  asked = *rect;
  return V3_CALL(view, on_size, rect);
}

static v3_result register_timer(void *self, v3_timer_handler **handler, uint64_t milliseconds) {
  CHECK(!timer);
  timer = handler;
  return V3_OK;
}

static v3_result unregister_timer(void *self, v3_timer_handler **handler) {
  CHECK(timer == handler);
  timer = NULL;
  return V3_OK;
}

static const struct v3_plugin_frame frame_methods = {COM_METHODS, .resize_view = resize_view};
static const struct v3_run_loop loop_methods = {COM_METHODS, .register_timer = register_timer,
                                                .unregister_timer = unregister_timer};

static struct v3_plugin_view **open_view(session *host) {
  struct v3_plugin_view **view = V3_CALL(host->controller, create_view, "editor");
  CHECK(V3_CALL(view, set_frame, (void *)&frame.interfaces[FRAME_INTERFACE]) == V3_OK);
  CHECK(V3_CALL(view, attached, (void *)a_window(), PL_VST3_WINDOW_TYPE) == V3_OK && timer);
  return view;
}

static void close_view(struct v3_plugin_view **view) {
  CHECK(V3_CALL(view, removed) == V3_OK && !timer);
  com_release(view);
}

static bool has_size(struct v3_plugin_view **view, int32_t width, int32_t height) {
  struct v3_view_rect rect;
  return V3_CALL(view, get_size, &rect) == V3_OK && rect.right - rect.left == width &&
         rect.bottom - rect.top == height;
}

static void drag_gain(session *host, double value) {
  uint32_t gain = index_of("zone1.gain");
  pl_gesture_hold(core_of(host), gain, true);
  pl_gesture_change(core_of(host), gain, value);
  V3_CALL(timer, on_timer);
}

static void a_drag_reaches_an_inactive_host_as_one_gesture(session *host) {
  struct v3_plugin_view **view = open_view(host);
  drag_gain(host, 5);
  drag_gain(host, -10);
  pl_gesture_hold(core_of(host), index_of("zone1.gain"), false);
  V3_CALL(timer, on_timer);
  CHECK(strcmp(host->gestures, "BPPE") == 0);
  CHECK(host->edited == number_of("zone1.gain") && host->edited_fraction == 0.5);
  close_view(view);
}

static void closing_the_editor_ends_a_drag_once(session *host) {
  struct v3_plugin_view **view = open_view(host);
  drag_gain(host, 5);
  close_view(view);
  CHECK(strcmp(host->gestures, "BPE") == 0);
  pl_gesture_hold(core_of(host), index_of("zone1.gain"), false);
  close_view(open_view(host));
  CHECK(strcmp(host->gestures, "BPE") == 0);
}

static void a_latency_chosen_in_the_editor_is_announced(session *host) {
  struct v3_plugin_view **view = open_view(host);
  pl_gesture_change(core_of(host), PL_PARAM_LATENCY, 2);
  V3_CALL(timer, on_timer);
  CHECK(strcmp(host->gestures, "BPE") == 0 && host->restarts == V3_RESTART_LATENCY_CHANGED);
  close_view(view);
}

static void the_view_resizes_within_limits_and_follows_the_scale(session *host) {
  struct v3_plugin_view **view = open_view(host);
  struct v3_view_rect rect = {10, 20, 30, 1020};
  CHECK(V3_CALL(view, check_size_constraint, &rect) == V3_TRUE);
  CHECK(rect.right == 810 && rect.bottom == 1020);
  CHECK(V3_CALL(view, on_size, &rect) == V3_OK && has_size(view, 800, 1000));

  struct v3_plugin_view_content_scale **scale = com_ask(view, v3_plugin_view_content_scale_iid);
  CHECK(V3_CALL(scale, set_content_scale_factor, 2) == V3_OK);
  com_release(scale);
  V3_CALL(timer, on_timer);
  CHECK(asked.right == 1600 && asked.bottom == 2000 && has_size(view, 1600, 2000));
  close_view(view);
}

static v3_param_id menu_for;
static int32_t menu_x, menu_y;

static v3_result popup(void *self, int32_t x, int32_t y) {
  menu_x = x, menu_y = y;
  return V3_OK;
}

static struct v3_context_menu **create_menu(void *self, struct v3_plugin_view **view,
                                            const v3_param_id *id) {
  static const struct v3_context_menu methods = {COM_METHODS, .popup = popup};
  frame.interfaces[2] = (com_interface){&methods, .object = &frame};
  menu_for = *id;
  com_ref(frame.interfaces);
  return (struct v3_context_menu **)&frame.interfaces[2];
}

static void the_hosts_menu_is_offered_and_opened_if_it_has_one(session *host) {
  static const struct v3_menu_handler methods = {COM_METHODS, .create_context_menu = create_menu};
  pl_plugin *core = core_of(host);
  CHECK(!core->has_menu);
  host->com.interfaces[2] = (com_interface){&methods, &host->com, {v3_menu_handler_iid}};
  V3_CALL(host->controller, set_component_handler, (void *)&host->com.interfaces[1]);
  CHECK(core->has_menu);

  struct v3_plugin_view **view = open_view(host);
  core->menu = (pl_menu){index_of("zone2.gain"), 30, 40};
  core->notifications |= PL_NOTIFY_MENU;
  V3_CALL(timer, on_timer);
  CHECK(menu_for == number_of("zone2.gain") && menu_x == 30 && menu_y == 40);
  close_view(view);
}

static void only_one_view_is_open_at_a_time(session *host) {
  struct v3_plugin_view **other = V3_CALL(host->controller, create_view, "editor");
  CHECK(V3_CALL(other, attached, (void *)a_window(), V3_VIEW_PLATFORM_TYPE_NSVIEW) == V3_FALSE);
  struct v3_plugin_view **view = open_view(host);
  CHECK(V3_CALL(other, attached, (void *)a_window(), PL_VST3_WINDOW_TYPE) == V3_FALSE);
  com_release(other);
  CHECK(timer);
  close_view(view);
}

static void a_view_that_is_never_removed_may_outlive_its_plugin(void) {
  session *host = open_host("Test");
  struct v3_plugin_view **view = open_view(host);
  session_close(host);
  V3_CALL(timer, on_timer);
  com_release(view);
  CHECK(!timer);
}

int main(void) {
  do_without_java();
  frame = (com_object){
      .interfaces = {[FRAME_INTERFACE] = {&frame_methods, .iids = {v3_plugin_frame_iid}},
                     [LOOP_INTERFACE] = {&loop_methods, .iids = {v3_run_loop_iid}}}};
  com_init(&frame);
  RUN_EACH(a_drag_reaches_an_inactive_host_as_one_gesture, closing_the_editor_ends_a_drag_once,
           a_latency_chosen_in_the_editor_is_announced,
           the_hosts_menu_is_offered_and_opened_if_it_has_one,
           the_view_resizes_within_limits_and_follows_the_scale, only_one_view_is_open_at_a_time);
  a_view_that_is_never_removed_may_outlive_its_plugin();
  CHECK(frame.references == 1);
}
