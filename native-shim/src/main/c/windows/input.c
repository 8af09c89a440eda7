#include "windows/input.h"

#include <windowsx.h>

static bool is_down(int key) {
  return GetKeyState(key) < 0;
}

static pl_input input_of(const pl_hands *hands, pl_input_kind kind, int code) {
  int modifiers = (is_down(VK_SHIFT) ? PL_SHIFT : 0) | (is_down(VK_CONTROL) ? PL_CONTROL : 0) |
                  (is_down(VK_MENU) ? PL_ALT : 0) |
                  (is_down(VK_LWIN) || is_down(VK_RWIN) ? PL_SUPER : 0);
  return (pl_input){kind, code, modifiers, hands->x, hands->y};
}

static void tell(pl_hands *hands, pl_input_kind kind, int code) {
  pl_remote_tell(&hands->remote, input_of(hands, kind, code), pl_now());
}

static void point_at(pl_hands *hands, LPARAM place) {
  hands->x = GET_X_LPARAM(place);
  hands->y = GET_Y_LPARAM(place);
}

static void move(pl_hands *hands, HWND window) {
  if (!hands->inside)
    hands->inside =
        TrackMouseEvent(&(TRACKMOUSEEVENT){sizeof(TRACKMOUSEEVENT), TME_LEAVE, window, 0});
  tell(hands, PL_INPUT_MOVE, 0);
}

static void press(pl_hands *hands, HWND window, int button) {
  hands->buttons |= 1u << button;
  tell(hands, PL_INPUT_PRESS, button);
  if (GetCapture() != window)
    SetCapture(window);
  SetFocus(window); // last, as the host hears of it and may do anything
}

static void release(pl_hands *hands, int button) {
  if (!(hands->buttons & 1u << button))
    return;
  hands->buttons &= ~(1u << button);
  tell(hands, PL_INPUT_RELEASE, button);
}

// A host that makes up key messages may leave the scan code out.
static void key(pl_hands *hands, pl_input_kind kind, UINT message, WPARAM w, LPARAM l) {
  int code = HIWORD(l) & (KF_EXTENDED | 0xFF) ?: (int)MapVirtualKeyW((UINT)w, MAPVK_VK_TO_VSC);
  pl_remote_tell_key(&hands->remote, input_of(hands, kind, code),
                     (pl_native_key){{message, w, (uint64_t)l}}, pl_now());
}

static void type(pl_hands *hands, wchar_t unit) {
  wchar_t high = hands->high_surrogate;
  hands->high_surrogate = IS_HIGH_SURROGATE(unit) ? unit : 0;
  if (IS_SURROGATE_PAIR(high, unit))
    tell(hands, PL_INPUT_TEXT, 0x10000 + ((high & 0x3FF) << 10 | (unit & 0x3FF)));
  else if (unit >= ' ' && unit != 0x7F && !IS_HIGH_SURROGATE(unit) && !IS_LOW_SURROGATE(unit))
    tell(hands, PL_INPUT_TEXT, unit);
}

bool pl_take_input(pl_hands *hands, HWND window, UINT message, WPARAM w, LPARAM l) {
  switch (message) {
  case WM_MOUSEMOVE:
    point_at(hands, l);
    move(hands, window);
    return true;
  case WM_MOUSELEAVE:
    hands->inside = false;
    tell(hands, PL_INPUT_LEAVE, 0);
    return true;
  case WM_LBUTTONDOWN:
  case WM_RBUTTONDOWN:
    point_at(hands, l);
    press(hands, window, message == WM_RBUTTONDOWN);
    return true;
  case WM_LBUTTONUP:
  case WM_RBUTTONUP:
    point_at(hands, l);
    release(hands, message == WM_RBUTTONUP);
    if (!hands->buttons && GetCapture() == window)
      ReleaseCapture();
    return true;
  case WM_CAPTURECHANGED: // a drag must end even if its release goes elsewhere
    release(hands, 0);
    hands->buttons = 0;
    return true;
  case WM_MOUSEWHEEL: {
    POINT place = {GET_X_LPARAM(l), GET_Y_LPARAM(l)};
    ScreenToClient(window, &place);
    point_at(hands, MAKELPARAM(place.x, place.y));
    tell(hands, PL_INPUT_WHEEL, GET_WHEEL_DELTA_WPARAM(w));
    return true;
  }
  case WM_KEYDOWN:
  case WM_KEYUP:
    key(hands, message == WM_KEYDOWN ? PL_INPUT_KEY_DOWN : PL_INPUT_KEY_UP, message, w, l);
    return true;
  case WM_SYSKEYDOWN: // all the host's, but for the other way to ask for a menu
    if (w != VK_F10 || !is_down(VK_SHIFT))
      return false;
    key(hands, PL_INPUT_KEY_DOWN, message, w, l);
    return true;
  case WM_CHAR:
    type(hands, (wchar_t)w);
    return true;
  case WM_KILLFOCUS:
    tell(hands, PL_INPUT_FOCUS_LOST, 0);
    return true;
  }
  return false;
}

// Posted, so that they go through the host's message loop and meet its shortcuts there.
void pl_pass_keys_on(pl_hands *hands, HWND window) {
  for (pl_native_key key; pl_remote_key_for_host(&hands->remote, &key, pl_now());)
    PostMessageW(GetParent(window), (UINT)key.words[0], key.words[1], (LPARAM)key.words[2]);
}
