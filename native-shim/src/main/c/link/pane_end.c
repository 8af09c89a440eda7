#include "link/pane_end.h"

#include <stdlib.h>

struct pl_pane_end {
  pl_shared *shared;
  pl_pane_memory *memory;
  uint32_t taken;
};

pl_pane_end *pl_pane_end_on(pl_shared *shared, pl_pane_memory *memory) {
  pl_pane_end *end = malloc(sizeof *end);
  if (end) {
    *end = (pl_pane_end){shared, memory, memory->told};
    memory->answered = end->taken;
    memory->cursor = PL_CURSOR_ARROW;
  }
  return end;
}

int32_t pl_link_pane_next(pl_pane_end *end, pl_input *input, int32_t microseconds) {
  pl_pane_memory *memory = end->memory;
  if (memory->told == end->taken && microseconds > 0)
    pl_sleep_on(end->shared, PL_INPUT_SLOT, &memory->told, end->taken,
                microseconds * INT64_C(1000));
  if (memory->told == end->taken)
    return false;
  *input = memory->inputs[end->taken % PL_INPUT_CAPACITY];
  return true;
}

void pl_link_pane_answer(pl_pane_end *end, int32_t used) {
  end->memory->unused[end->taken % PL_INPUT_CAPACITY] = !used;
  end->memory->answered = ++end->taken;
  pl_wake(end->shared, PL_ANSWER_SLOT, &end->memory->answered);
}

uint32_t *pl_link_pane_pixels(pl_pane_end *end, int32_t width, int32_t height) {
  bool fits = width > 0 && height > 0 &&
              (size_t)width * height * sizeof(uint32_t) <= sizeof end->memory->pixels;
  return fits ? end->memory->pixels : NULL;
}

void pl_link_pane_present(pl_pane_end *end, int32_t width, int32_t height) {
  pl_picture last = end->memory->picture;
  end->memory->picture = (pl_picture){last.serial + 1, (uint16_t)width, (uint16_t)height};
}

void pl_link_pane_set_cursor(pl_pane_end *end, int32_t cursor) {
  end->memory->cursor = (uint32_t)cursor;
}

int32_t pl_link_pane_is_seen(pl_pane_end *end) {
  return !end->memory->unseen;
}
