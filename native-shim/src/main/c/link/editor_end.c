#include "link/child_end.h"
#include "link/ring.h"

#include <stdlib.h>

#define LONGEST_HOP_SECONDS 0.06

struct pl_editor_end {
  pl_shared *shared;
  pl_editor_memory *memory; // its base
  uint64_t read_until;
};

pl_editor_end *pl_link_editor_attach(void) {
  pl_shared *shared = pl_parent_memory(sizeof(pl_editor_memory));
  pl_editor_end *end = shared ? malloc(sizeof *end) : NULL;
  if (!end)
    return NULL;
  end->shared = shared;
  end->memory = pl_shared_base(shared);
  end->read_until = end->memory->heard_until;
  return end;
}

pl_pane_end *pl_link_editor_pane(pl_editor_end *end) {
  return PL_PANE_PAINTS ? pl_pane_end_on(end->shared, &end->memory->pane_link) : NULL;
}

void pl_link_editor_view(pl_editor_end *end, double view[PL_VIEW_SIZE]) {
  // PL_VIEW_HANDLED is written last and read first, so no field is older than it claims.
  for (int field = 0; field < PL_VIEW_SIZE; field++)
    view[field] = end->memory->view[field];
}

int32_t pl_link_editor_heard(pl_editor_end *end, float *runs, int32_t capacity) {
  uint64_t until = end->memory->heard_until, count = until - end->read_until;
  // Half the ring is left to the audio thread, which does not wait for this copy.
  uint64_t most = capacity < PL_HEARD_CAPACITY / 2 ? capacity : PL_HEARD_CAPACITY / 2;
  if (count > most)
    count = most;
  for (int run = 0; run < 4; run++)
    pl_ring_read(end->memory->heard[run], PL_HEARD_CAPACITY, until - count, runs + run * capacity,
                 (uint32_t)count);
  end->read_until = until;
  return (int32_t)count;
}

int32_t pl_link_editor_meters(pl_editor_end *end, int32_t frames_ago, pl_meters *meters) {
  const pl_editor_memory *memory = end->memory;
  uint64_t wanted = end->read_until + memory->meters_offset - frames_ago;
  const pl_meter_frame *nearest = NULL;
  long long least = (long long)(memory->view[PL_VIEW_RATE] * LONGEST_HOP_SECONDS);
  for (const pl_meter_frame *frame = memory->meters; frame < memory->meters + PL_METER_FRAMES;
       frame++) {
    long long distance = llabs((int64_t)(frame->time - wanted));
    if (frame->time && distance < least) {
      nearest = frame;
      least = distance;
    }
  }
  if (nearest)
    *meters = nearest->meters;
  return nearest != NULL;
}
