// The shim's own child of the host's window. All that it does on the host's thread is to copy
// pixels and note input, whatever state the editor is in, and to wait briefly for a key's answer.
#include "core/os_window.h"
#include "windows/input.h"
#include "windows/window.h"

#include <stdlib.h>

enum { TICK_MILLISECONDS = 10, NOTICE_HEIGHT = 15 };

struct pl_pane {
  HWND window; // null while detached
  pl_hands hands;
  void (*rescale)(void *context, double scale);
  void *context;
  double scale;
  pl_cursor cursor;
  pl_picture picture;
  const char *shown_notice; // null while the picture shows

  // From any thread: a notice, which holds until a later picture than this one comes.
  const char *_Atomic notice;
  _Atomic uint32_t notice_follows;
};

static COLORREF colour_of(uint32_t rgb) {
  return RGB(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
}

static void paint_notice(const pl_pane *pane, HDC canvas, RECT area) {
  HFONT font = CreateFontW(-(int)(NOTICE_HEIGHT * pane->scale), 0, 0, 0, FW_NORMAL, 0, 0, 0,
                           DEFAULT_CHARSET, 0, 0, CLEARTYPE_QUALITY, FF_SWISS, L"Segoe UI");
  HGDIOBJ before = SelectObject(canvas, font);
  SetTextColor(canvas, colour_of(PL_NOTICE_COLOUR));
  SetBkMode(canvas, TRANSPARENT);
  DrawTextA(canvas, pane->shown_notice, -1, &area, DT_CENTER | DT_VCENTER | DT_SINGLELINE);
  DeleteObject(SelectObject(canvas, before));
}

static void paint(const pl_pane *pane) {
  PAINTSTRUCT painting;
  HDC canvas = BeginPaint(pane->window, &painting);
  RECT area;
  GetClientRect(pane->window, &area);
  int width = pane->picture.width, height = pane->picture.height;
  if (!pane->shown_notice) {
    BITMAPINFO format = {{sizeof(BITMAPINFOHEADER), width, height, 1, 32, .biCompression = BI_RGB},
                         {}};
    SetDIBitsToDevice(canvas, 0, 0, width, height, 0, 0, 0, height,
                      pane->hands.pane_link.memory->pixels, &format, DIB_RGB_COLORS);
    ExcludeClipRect(canvas, 0, 0, width, height);
  }
  SetDCBrushColor(canvas, colour_of(PL_BACKGROUND));
  FillRect(canvas, &area, GetStockObject(DC_BRUSH));
  if (pane->shown_notice)
    paint_notice(pane, canvas, area);
  EndPaint(pane->window, &painting);
}

static void show_cursor(const pl_pane *pane) {
  static const LPCWSTR SHAPES[PL_CURSOR_COUNT] = {IDC_ARROW,  IDC_HAND,     IDC_IBEAM,  IDC_SIZEWE,
                                                  IDC_SIZENS, IDC_SIZENWSE, IDC_SIZEALL};
  SetCursor(LoadCursorW(NULL, SHAPES[pane->cursor]));
}

static void follow_editor(pl_pane *pane) {
  pl_pane_link *pane_link = &pane->hands.pane_link;
  bool changed = pl_pane_link_take_picture(pane_link, &pane->picture);
  const char *notice = pane->picture.serial == pane->notice_follows ? pane->notice : NULL;
  if (changed || notice != pane->shown_notice)
    InvalidateRect(pane->window, NULL, FALSE);
  pane->shown_notice = notice;

  pl_cursor cursor = notice ? PL_CURSOR_ARROW : pl_pane_link_cursor(pane_link);
  if (cursor != pane->cursor) {
    pane->cursor = cursor;
    if (pane->hands.inside)
      show_cursor(pane);
  }
  pl_pass_keys_on(&pane->hands, pane->window);
}

static void follow_host(pl_pane *pane) {
  pane->hands.pane_link.memory->unseen =
      !IsWindowVisible(pane->window) || IsIconic(GetAncestor(pane->window, GA_ROOT));
  double scale = pl_desktop_scale((uintptr_t)pane->window);
  if (scale != pane->scale)
    pane->rescale(pane->context, pane->scale = scale);
}

static LRESULT CALLBACK on_message(HWND window, UINT message, WPARAM w, LPARAM l) {
  pl_pane *pane = pl_owner_of(window);
  switch (message) {
  case WM_TIMER:
    follow_editor(pane);
    follow_host(pane);
    return 0;
  case WM_PAINT:
    paint(pane);
    return 0;
  case WM_ERASEBKGND:
    return TRUE;
  case WM_SETCURSOR:
    show_cursor(pane);
    return TRUE;
  case WM_GETDLGCODE: // or a host's dialog keeps Tab, Enter and the arrows
    return DLGC_WANTALLKEYS | DLGC_WANTARROWS | DLGC_WANTTAB | DLGC_WANTCHARS;
  case WM_NCDESTROY:
    pane->window = NULL;
    break;
  }
  return pl_take_input(&pane->hands, window, message, w, l) ? 0
                                                            : DefWindowProcW(window, message, w, l);
}

pl_pane *pl_pane_create(pl_shared *shared, pl_pane_memory *pane_link,
                        void (*rescale)(void *context, double scale), void *context) {
  pl_pane *pane = malloc(sizeof *pane);
  if (pane)
    *pane = (pl_pane){.hands.pane_link = {.shared = shared, .memory = pane_link},
                      .rescale = rescale,
                      .context = context};
  return pane;
}

void pl_pane_free(pl_pane *pane) {
  if (pane)
    pl_pane_detach(pane);
  free(pane);
}

bool pl_pane_attach(pl_pane *pane, uint64_t parent) {
  pl_pane_detach(pane);
  pl_pane_say(pane, pane->shown_notice = ""); // the picture is the last editor's
  pane->scale = pl_desktop_scale(parent);
  pane->window = pl_create_window((HWND)(uintptr_t)parent, on_message, pane);
  return pane->window && SetTimer(pane->window, 1, TICK_MILLISECONDS, NULL);
}

void pl_pane_place(pl_pane *pane, uint32_t width, uint32_t height, bool visible) {
  if (pane->window)
    SetWindowPos(pane->window, NULL, 0, 0, (int)width, (int)height,
                 SWP_NOZORDER | SWP_NOACTIVATE | SWP_NOCOPYBITS | SWP_ASYNCWINDOWPOS |
                     (visible ? SWP_SHOWWINDOW : SWP_HIDEWINDOW));
}

void pl_pane_detach(pl_pane *pane) {
  pl_destroy_window(pane->window);
  pane->window = NULL;
  pane->hands.buttons = 0;
  pane->hands.inside = false;
  pane->hands.pane_link.keys_settled = pane->hands.pane_link.keys_told;
}

bool pl_pane_offer_key(pl_pane *pane, pl_key key) {
  return pane->window && !pane->shown_notice && pl_take_offered_key(&pane->hands, key);
}

void pl_pane_say(pl_pane *pane, const char *text) {
  pl_picture latest = pane->hands.pane_link.memory->picture;
  pane->notice = text;
  pane->notice_follows = latest.serial;
}
