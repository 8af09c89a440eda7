// The VST3's view in a host with no run loop of its own to lend.
#include "vst3/rig.h"

#include <windows.h>

static void pump(void) {
  for (MSG message; PeekMessageW(&message, NULL, 0, 0, PM_REMOVE);)
    DispatchMessageW(&message);
}

static HWND new_window(void) {
  return CreateWindowW(L"Static", L"", WS_POPUP, 0, 0, 100, 100, NULL, NULL, NULL, NULL);
}

static struct v3_plugin_view **open_view(session *host, HWND parent) {
  struct v3_plugin_view **view = V3_CALL(host->controller, create_view, "editor");
  CHECK(V3_CALL(view, attached, parent, V3_VIEW_PLATFORM_TYPE_HWND) == V3_OK);
  return view;
}

static void a_gesture_comes_through_the_message_loop(session *host) {
  HWND parent = new_window();
  struct v3_plugin_view **view = open_view(host, parent);
  RECT pane;
  CHECK(GetClientRect(GetWindow(parent, GW_CHILD), &pane) &&
        pane.right == pl_editor_size(core_of(host)).width);
  pl_gesture_change(core_of(host), index_of("zone1.gain"), 5);
  AWAIT((pump(), strcmp(host->gestures, "BPE") == 0));
  CHECK(V3_CALL(view, removed) == V3_OK && !GetWindow(parent, GW_CHILD));
  com_release(view);
}

static void the_host_may_destroy_its_window_first(session *host) {
  HWND parent = new_window();
  struct v3_plugin_view **view = open_view(host, parent);
  DestroyWindow(parent);
  pump();
  CHECK(V3_CALL(view, on_size, &(struct v3_view_rect){0, 0, 900, 600}) == V3_OK);
  com_release(view);
  a_gesture_comes_through_the_message_loop(host);
}

int main(void) {
  do_without_java();
  RUN_EACH(a_gesture_comes_through_the_message_loop, the_host_may_destroy_its_window_first);
}
