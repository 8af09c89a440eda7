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

// The test plays the editor's part.
static pl_pane_end *editor;

// Whether a key is taken, and reaches the editor with this scan code and this text, or none for 0.
static bool arrives(struct v3_plugin_view **view, int character, int code, int modifiers,
                    int scan_code, int text) {
  pl_input input;
  bool right = V3_CALL(view, on_key_down, character, code, modifiers) == V3_TRUE &&
               pl_link_pane_next(editor, &input, 0) && input.kind == PL_INPUT_KEY_DOWN &&
               input.code == scan_code;
  pl_link_pane_answer(editor, true);
  if (!pl_link_pane_next(editor, &input, 0))
    return right && !text;
  pl_link_pane_answer(editor, true);
  return right && input.kind == PL_INPUT_TEXT && input.code == text;
}

static void the_keys_that_the_host_offers_arrive_as_the_systems_own_would(session *host) {
  enum { SHIFT = 1, ALT = 2, CONTROL = 4 };
  HWND parent = new_window();
  struct v3_plugin_view **view = open_view(host, parent);
  CHECK(V3_CALL(view, on_key_down, ' ', 7, 0) == V3_FALSE); // no editor shows yet
  pl_shared *shared = core_of(host)->editor_memory;
  editor = pl_pane_end_on(shared, &((pl_editor_memory *)pl_shared_base(shared))->pane_link);
  AWAIT(
      (pl_link_pane_present(editor, 1, 1), pump(), V3_CALL(view, on_key_down, 0, 6, 0) == V3_TRUE));
  pl_link_pane_answer(editor, true);

  // The scan codes are those of a US keyboard.
  CHECK(arrives(view, 'a', 0, 0, 0x1E, 'a') && arrives(view, 0, 128 + 'A' - '0', 0, 0x1E, 'a'));
  CHECK(arrives(view, 'a', 0, SHIFT, 0x1E, 'A') && arrives(view, 'A', 0, SHIFT, 0x1E, 'A'));
  CHECK(arrives(view, '=', 0, SHIFT, 0x0D, '+') && arrives(view, '+', 0, SHIFT, 0x0D, '+'));
  CHECK(arrives(view, '-', 0, 0, 0x0C, '-') && arrives(view, 0x6B4C, 0, 0, 0, 0x6B4C));
  CHECK(arrives(view, 0, 7, 0, 0x39, ' ') && arrives(view, ' ', 7, 0, 0x39, ' '));
  CHECK(arrives(view, 'z', 0, CONTROL, 0x2C, 0) && arrives(view, 'Z', 0, CONTROL | SHIFT, 0x2C, 0));
  CHECK(arrives(view, '\r', 4, 0, 0x1C, 0) && arrives(view, 0, 19, 0, 0x11C, 0)); // Return, Enter
  CHECK(arrives(view, 0, 1, 0, 0x0E, 0) && arrives(view, 0, 22, 0, 0x153, 0));  // Backspace, Delete
  CHECK(arrives(view, 0, 11, 0, 0x14B, 0) && arrives(view, 0, 41, 0, 0x3C, 0)); // Left, F2
  CHECK(arrives(view, 0, 30, 0, 0x4D, '6') && arrives(view, 0, 37, 0, 0x4A, '-')); // the number pad

  CHECK(V3_CALL(view, on_key_down, 'f', 0, ALT) == V3_FALSE);
  CHECK(V3_CALL(view, on_key_down, 0, 59, 0) == V3_FALSE); // Play
  CHECK(V3_CALL(view, on_key_down, 0, -1, 0) == V3_FALSE);
  CHECK(V3_CALL(view, removed) == V3_OK && V3_CALL(view, on_key_down, 'a', 0, 0) == V3_FALSE);
  com_release(view);
  free(editor);
}

int main(void) {
  do_without_java();
  RUN_EACH(a_gesture_comes_through_the_message_loop, the_host_may_destroy_its_window_first,
           the_keys_that_the_host_offers_arrive_as_the_systems_own_would);
}
