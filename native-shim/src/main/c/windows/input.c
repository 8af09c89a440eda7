#include "windows/input.h"

#include <windowsx.h>

#define ANSWER_TIMEOUT (100 * PL_MILLISECOND)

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
  pl_pane_link_send(&hands->pane_link, input_of(hands, kind, code), pl_now());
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
  pl_pane_link_send_key(&hands->pane_link, input_of(hands, kind, code),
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

// ---- Keys that the host takes from the system, and offers ----

// A virtual key, with KF_EXTENDED if its scan code needs that; or 0.
static UINT named_key(pl_key_name name) {
  static const UINT SINGLE[] = {[PL_KEY_BACKSPACE] = VK_BACK,
                                [PL_KEY_TAB] = VK_TAB,
                                [PL_KEY_RETURN] = VK_RETURN,
                                [PL_KEY_ESCAPE] = VK_ESCAPE,
                                [PL_KEY_SPACE] = VK_SPACE,
                                [PL_KEY_PAD_ENTER] = KF_EXTENDED | VK_RETURN,
                                [PL_KEY_DELETE] = KF_EXTENDED | VK_DELETE,
                                [PL_KEY_MENU] = KF_EXTENDED | VK_APPS};
  if (name >= PL_KEY_END && name <= PL_KEY_DOWN)
    return KF_EXTENDED | (VK_END + name - PL_KEY_END);
  if (name >= PL_KEY_PAD_0 && name <= PL_KEY_F12)
    return VK_NUMPAD0 + name - PL_KEY_PAD_0;
  return name <= PL_KEY_MENU ? SINGLE[name] : 0;
}

// The number pad's digits are the same on every layout, and Wine maps them to nothing.
static bool is_pad_digit(UINT virtual_key) {
  return virtual_key >= VK_NUMPAD0 && virtual_key <= VK_NUMPAD9;
}

static UINT scan_code_of(UINT virtual_key) {
  static const BYTE PAD[] = {0x52, 0x4F, 0x50, 0x51, 0x4B, 0x4C, 0x4D, 0x47, 0x48, 0x49};
  return is_pad_digit(virtual_key) ? PAD[virtual_key - VK_NUMPAD0]
                                   : MapVirtualKeyW(virtual_key, MAPVK_VK_TO_VSC);
}

// What the key types on the user's layout. Control with Alt is AltGr.
static wchar_t character_of(UINT virtual_key, int modifiers) {
  if (is_pad_digit(virtual_key))
    return (wchar_t)('0' + virtual_key - VK_NUMPAD0);
  enum { DOWN = 0x80, KEEP_DEAD_KEYS = 4 };
  BYTE keys[256] = {[VK_SHIFT] = modifiers & PL_SHIFT ? DOWN : 0,
                    [VK_CONTROL] = modifiers & PL_CONTROL ? DOWN : 0,
                    [VK_MENU] = modifiers & PL_ALT ? DOWN : 0,
                    [VK_CAPITAL] = GetKeyState(VK_CAPITAL) & 1};
  wchar_t typed[4];
  return ToUnicode(virtual_key, 0, keys, typed, 4, KEEP_DEAD_KEYS) == 1 ? *typed : 0;
}

bool pl_take_offered_key(pl_hands *hands, pl_key key) {
  bool control = key.modifiers & PL_CONTROL, alt = key.modifiers & PL_ALT;
  UINT named = named_key(key.name);
  if ((!named && !key.character) || (key.down && (hands->returning_keys || (alt && !control))))
    return false;

  // The low byte is the character's key, and the high one the modifiers that it needs.
  SHORT on_layout = named ? (BYTE)named : VkKeyScanW(key.character);
  UINT virtual_key = on_layout == -1 ? 0 : LOBYTE(on_layout);
  int code = (named & KF_EXTENDED) | scan_code_of(virtual_key);
  pl_input input = {key.down ? PL_INPUT_KEY_DOWN : PL_INPUT_KEY_UP, code, key.modifiers, hands->x,
                    hands->y};
  pl_native_key native = {{key.down ? WM_KEYDOWN : WM_KEYUP, virtual_key,
                           MAKELONG(1, code | (key.down ? 0 : KF_UP | KF_REPEAT))}};
  if (!pl_pane_link_offer_key(&hands->pane_link, input, native, pl_now() + ANSWER_TIMEOUT))
    return false;
  // Some hosts give the key's plain character whatever the modifiers.
  if (key.down && control == alt)
    type(hands, HIBYTE(on_layout) ? key.character : character_of(virtual_key, key.modifiers));
  return true;
}

// Posted, so that they go through the host's message loop and meet its shortcuts there. If the host
// offers them from there, they must not be taken a second time.
void pl_pass_keys_on(pl_hands *hands, HWND window) {
  hands->returning_keys = false;
  for (pl_native_key key; pl_pane_link_key_for_host(&hands->pane_link, &key, pl_now());)
    hands->returning_keys |=
        PostMessageW(GetParent(window), (UINT)key.words[0], key.words[1], (LPARAM)key.words[2]);
}
