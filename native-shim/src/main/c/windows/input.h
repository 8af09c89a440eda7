// Turns a window's messages into input for the editor, and hands the host the keys left over.
#pragma once

#include "core/os_window.h"
#include "link/pane_link.h"

#include <windows.h>

typedef struct {
  pl_pane_link pane_link;
  int x, y;
  unsigned buttons; // a bit for each that is down
  bool inside;
  wchar_t high_surrogate;
  bool returning_keys; // until the next tick, by which time the host has seen them
} pl_hands;

// False if the message is not input, or the system should have it too.
bool pl_take_input(pl_hands *hands, HWND window, UINT message, WPARAM w, LPARAM l);

// As pl_pane_offer_key().
bool pl_take_offered_key(pl_hands *hands, pl_key key);

void pl_pass_keys_on(pl_hands *hands, HWND window);
