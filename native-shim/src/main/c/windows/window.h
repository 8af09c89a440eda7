// The shim's windows: the pane's, and the hidden ones that timers tick in.
#pragma once

#include "windows/handles.h"

// A hidden child of `parent`, or of HWND_MESSAGE. Its procedure finds `owner` by pl_owner_of().
HWND pl_create_window(HWND parent, WNDPROC procedure, void *owner);

// Afterwards the procedure is not called again. Any thread may do this.
void pl_destroy_window(HWND window);

static inline void *pl_owner_of(HWND window) {
  return (void *)GetWindowLongPtrW(window, GWLP_USERDATA);
}
