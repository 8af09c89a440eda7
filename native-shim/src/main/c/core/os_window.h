// The rest of the system's contract: what stands for the editor in the host's window.
//
// Under X11 the editor puts a window of its own there. Elsewhere that is impossible, or would let
// a hung editor hang the host, so the pane is a window of the shim's, which shows the editor's
// picture and sends it the input; see link/remote.h. Sizes are physical pixels. All [main].
#pragma once

#include "link/remote_layout.h"

typedef struct pl_pane pl_pane;

// `remote` lies in `shared`. `rescale` is called when the pane comes to a screen of another scale.
pl_pane *pl_pane_create(pl_shared *shared, pl_remote_memory *remote,
                        void (*rescale)(void *context, double scale), void *context);
void pl_pane_free(pl_pane *pane); // accepts null

// The host may destroy `parent` at any time.
bool pl_pane_attach(pl_pane *pane, uint64_t parent);
void pl_pane_place(pl_pane *pane, uint32_t width, uint32_t height, bool visible);
void pl_pane_detach(pl_pane *pane);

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
