// The memory that the shim shares with the editor. But for `pane_link`, the shim only writes it.
#pragma once

#include "core/params.h"
#include "link/meters_layout.h"
#include "link/pane_layout.h"

enum { PL_HEARD_CAPACITY = 1 << 17 };

// org.panlens.link.EditorLink.Field lists the same fields in the same order.
enum {
  PL_VIEW_HANDLED, // how many of the editor's messages the other fields reflect
  PL_VIEW_ENGINE,
  PL_VIEW_RATE,
  PL_VIEW_LATENCY,
  PL_VIEW_LOAD,
  PL_VIEW_DROPOUTS,
  PL_VIEW_SONG_SECONDS,
  PL_VIEW_PLAYING,
  PL_VIEW_PARENT,
  PL_VIEW_WIDTH,
  PL_VIEW_HEIGHT,
  PL_VIEW_SCALE,
  PL_VIEW_VISIBLE,
  PL_VIEW_FAILED_EXPORT,
  PL_VIEW_HAS_MENU,
  PL_VIEW_VALUES, // the parameters follow
  PL_VIEW_SIZE = PL_VIEW_VALUES + PL_PARAM_COUNT,
};

typedef struct {
  _Atomic double view[PL_VIEW_SIZE];         // by the supervisor's thread
  pl_meter_frame meters[PL_METER_FRAMES];    // likewise
  _Alignas(64) _Atomic uint64_t heard_until; // by the audio thread
  _Atomic uint64_t meters_offset; // from a heard sample to the time of the frame centred on it
  _Alignas(64) float heard[4][PL_HEARD_CAPACITY]; // delayed input, then output; left, then right
  _Alignas(64) pl_pane_memory pane_link;
} pl_editor_memory;
