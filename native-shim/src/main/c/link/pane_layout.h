// The part of the editor's memory that lets it work a window which is the shim's.
//
//   shim  ── inputs[], told ───────► what the user does there
//         ◄─ unused[], answered ──── which keys belong to the host                editor
//         ◄─ pixels[], picture ───── what to show
//
// There is one picture, and no lock on it: a frame may tear, as it would on an unsynchronised
// screen, and the next one mends it.
#pragma once

#include "core/os.h"

// org.panlens.link.Pane has the same kinds, and GLFW the same buttons and modifiers.
typedef enum {
  PL_INPUT_MOVE,
  PL_INPUT_LEAVE,
  PL_INPUT_PRESS, // code 0 is the main button, 1 the menu's
  PL_INPUT_RELEASE,
  PL_INPUT_WHEEL,    // code in 120ths of a notch, away from the user
  PL_INPUT_KEY_DOWN, // code is the system's scan code
  PL_INPUT_KEY_UP,
  PL_INPUT_TEXT,       // code is a code point
  PL_INPUT_FOCUS_LOST, // no release will come for the keys that are down
} pl_input_kind;

enum { PL_SHIFT = 1, PL_CONTROL = 2, PL_ALT = 4, PL_SUPER = 8 };

typedef struct {
  int32_t kind, code, modifiers, x, y;
} pl_input;

// In the order of org.panlens.ui.input.Cursor.
typedef enum {
  PL_CURSOR_ARROW,
  PL_CURSOR_HAND,
  PL_CURSOR_TEXT,
  PL_CURSOR_HORIZONTAL,
  PL_CURSOR_VERTICAL,
  PL_CURSOR_DIAGONAL,
  PL_CURSOR_MOVE,
  PL_CURSOR_COUNT,
} pl_cursor;

typedef struct {
  _Alignas(8) uint32_t serial; // counts the pictures
  uint16_t width, height;
} pl_picture;

enum { PL_INPUT_CAPACITY = 1024, PL_INPUT_SLOT = 0, PL_ANSWER_SLOT = 1 };

typedef struct {
  // Written by the shim.
  _Atomic uint32_t told;
  _Atomic bool unseen; // the host has hidden a window around it
  pl_input inputs[PL_INPUT_CAPACITY];

  // Written by the editor.
  _Atomic uint32_t answered;
  _Atomic uint8_t unused[PL_INPUT_CAPACITY];
  _Atomic uint32_t cursor;
  _Atomic pl_picture picture;
  uint32_t pixels[PL_PANE_PAINTS ? PL_LONGEST_SIDE * PL_LONGEST_SIDE : 1]; // 0xRRGGBB, bottom up
} pl_pane_memory;
