#include "windows/window.h"

#include "core/os_window.h"

#include <stdlib.h>

// A class outlives its library, so it has the system's procedure and each window is given its own.
HWND pl_create_window(HWND parent, WNDPROC procedure, void *owner) {
  WNDCLASSW class = {
      .lpfnWndProc = DefWindowProcW, .hInstance = pl_module(), .lpszClassName = L"Panlens"};
  RegisterClassW(&class); // refused after the first time
  HWND window = CreateWindowExW(0, class.lpszClassName, L"", WS_CHILD | WS_CLIPSIBLINGS, 0, 0, 0, 0,
                                parent, NULL, class.hInstance, NULL);
  if (window) {
    SetWindowLongPtrW(window, GWLP_USERDATA, (LONG_PTR)owner);
    SetWindowLongPtrW(window, GWLP_WNDPROC, (LONG_PTR)procedure);
  }
  return window;
}

void pl_destroy_window(HWND window) {
  if (!window)
    return;
  SetWindowLongPtrW(window, GWLP_WNDPROC, (LONG_PTR)DefWindowProcW);
  if (!DestroyWindow(window)) // only its own thread may
    PostMessageW(window, WM_CLOSE, 0, 0);
}

// For a host that is unaware of scales this is 1, and Windows stretches the whole window.
double pl_desktop_scale(uint64_t window) {
  UINT dpi = GetDpiForWindow((HWND)(uintptr_t)window) ?: GetDpiForSystem();
  return (double)dpi / USER_DEFAULT_SCREEN_DPI;
}

struct pl_timer {
  HWND window;
  void (*tick)(void *context);
  void *context;
};

static LRESULT CALLBACK on_timer_message(HWND window, UINT message, WPARAM w, LPARAM l) {
  if (message != WM_TIMER)
    return DefWindowProcW(window, message, w, l);
  const pl_timer *timer = pl_owner_of(window);
  timer->tick(timer->context);
  return 0;
}

pl_timer *pl_timer_start(int milliseconds, void (*tick)(void *context), void *context) {
  pl_timer *timer = malloc(sizeof *timer);
  if (!timer)
    return NULL;
  *timer = (pl_timer){pl_create_window(HWND_MESSAGE, on_timer_message, timer), tick, context};
  if (timer->window && SetTimer(timer->window, 1, (UINT)milliseconds, NULL))
    return timer;
  pl_timer_stop(timer);
  return NULL;
}

void pl_timer_stop(pl_timer *timer) {
  if (timer)
    pl_destroy_window(timer->window);
  free(timer);
}
