// The rest of the system's contract: what stands for the editor in the host's window.
//
// Under X11 the editor puts a window of its own there. Elsewhere that is impossible, or would let
// a hung editor hang the host, so the pane is a window of the shim's, which shows the editor's
// picture and sends it the input; see link/pane_link.h. Sizes are physical pixels. All [main].
#pragma once

#include "link/pane_layout.h"

typedef struct pl_pane pl_pane;

// `pane_link` lies in `shared`. `rescale` is called when the pane comes to a screen of another
// scale.
pl_pane *pl_pane_create(pl_shared *shared, pl_pane_memory *pane_link,
                        void (*rescale)(void *context, double scale), void *context);
void pl_pane_free(pl_pane *pane); // accepts null

// The host may destroy `parent` at any time.
bool pl_pane_attach(pl_pane *pane, uint64_t parent);
void pl_pane_place(pl_pane *pane, uint32_t width, uint32_t height, bool visible);
void pl_pane_detach(pl_pane *pane);

// The keys without a character that the editor knows, numbered as in VST3's keycodes.h.
typedef enum {
  PL_KEY_BACKSPACE = 1,
  PL_KEY_TAB,
  PL_KEY_RETURN = 4,
  PL_KEY_ESCAPE = 6,
  PL_KEY_SPACE,
  PL_KEY_END = 9, // then Home, Left, Up, Right and Down
  PL_KEY_DOWN = 14,
  PL_KEY_PAD_ENTER = 19,
  PL_KEY_DELETE = 22,
  PL_KEY_PAD_0 = 24, // to 9, then times, plus, separator, minus, point, divide, and F1 to F12
  PL_KEY_F12 = 51,
  PL_KEY_MENU = 58,
} pl_key_name;

// A key that the host has taken from the system, and asks about.
typedef struct {
  bool down;
  int modifiers;      // as in pl_input
  pl_key_name name;   // or 0
  uint16_t character; // UTF-16, with or without the effect of Shift; or 0
} pl_key;

// Whether the editor takes it. It may wait a tenth of a second for the answer.
bool pl_pane_offer_key(pl_pane *pane, pl_key key);

// Shows a line of constant ASCII text until an editor draws. [any but audio]
void pl_pane_say(pl_pane *pane, const char *text);

// Physical pixels to a logical one, where `window` is, or with 0 on the main screen.
double pl_desktop_scale(uint64_t window);

// As 0xRRGGBB. A shade darker than the editor, so that a test can tell which of the two shows.
enum { PL_BACKGROUND = 0x0E1117, PL_NOTICE_COLOUR = 0x97A1B5 };

// Calls `tick` from the calling thread's message loop. Null where the system has no such loop, and
// hosts lend their own. It may be stopped from within a tick.
typedef struct pl_timer pl_timer;

pl_timer *pl_timer_start(int milliseconds, void (*tick)(void *context), void *context);
void pl_timer_stop(pl_timer *timer); // accepts null
