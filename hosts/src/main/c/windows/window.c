#include "system.h"

#include <stdio.h>
#include <windows.h>

static HWND window;

static LRESULT CALLBACK on_message(HWND self, UINT message, WPARAM w, LPARAM l) {
  char name[64];
  if (message == WM_KEYDOWN && GetKeyNameTextA((LONG)l, name, sizeof name))
    printf("event key %s\n", CharLowerA(name));
  return DefWindowProcW(self, message, w, l);
}

// It has no frame and lies in the screen's corner, as under X11 with no window manager.
const char *create_window(uint32_t width, uint32_t height, uint64_t *id) {
  WNDCLASSW class = {.lpfnWndProc = on_message,
                     .hInstance = GetModuleHandleW(NULL),
                     .lpszClassName = L"Panlens host"};
  RegisterClassW(&class);
  window =
      CreateWindowW(class.lpszClassName, L"Panlens host", WS_POPUP | WS_VISIBLE | WS_CLIPCHILDREN,
                    0, 0, (int)width, (int)height, NULL, NULL, class.hInstance, NULL);
  *id = (uintptr_t)window;
  return window ? NULL : "cannot open a window";
}

void resize_window(uint32_t width, uint32_t height) {
  if (window)
    SetWindowPos(window, NULL, 0, 0, (int)width, (int)height, SWP_NOMOVE | SWP_NOZORDER);
}

void destroy_window(void) {
  if (window)
    DestroyWindow(window);
  window = NULL;
}
