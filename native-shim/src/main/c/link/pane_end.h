// The editor's end of pane_layout.h, which it calls through JNA on one thread.
#pragma once

#include "link/pane_layout.h"

typedef struct pl_pane_end pl_pane_end;

// Input from before this call is not for this editor. The end is the caller's to free.
pl_pane_end *pl_pane_end_on(pl_shared *shared, pl_pane_memory *memory);

// The next input, or false if none comes in time. Each must be answered before the next is taken.
PL_EXPORT int32_t pl_link_pane_next(pl_pane_end *end, pl_input *input, int32_t microseconds);
PL_EXPORT void pl_link_pane_answer(pl_pane_end *end, int32_t used);

// Where to put a picture of this size, or null if it is too large; and that it is there.
PL_EXPORT uint32_t *pl_link_pane_pixels(pl_pane_end *end, int32_t width, int32_t height);
PL_EXPORT void pl_link_pane_present(pl_pane_end *end, int32_t width, int32_t height);

PL_EXPORT void pl_link_pane_set_cursor(pl_pane_end *end, int32_t cursor);
PL_EXPORT int32_t pl_link_pane_is_seen(pl_pane_end *end);
