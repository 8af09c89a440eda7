// Copies to and from a ring of samples whose capacity is a power of two.
#pragma once

#include <stdint.h>
#include <string.h>

static inline uint32_t pl_before_wrap(uint32_t capacity, uint64_t time, uint32_t count) {
  uint32_t room = capacity - (uint32_t)(time & (capacity - 1));
  return count < room ? count : room;
}

static inline void pl_ring_write(float *ring, uint32_t capacity, uint64_t time, const float *from,
                                 uint32_t count) {
  uint32_t first = pl_before_wrap(capacity, time, count);
  memcpy(ring + (time & (capacity - 1)), from, first * sizeof *ring);
  memcpy(ring, from + first, (count - first) * sizeof *ring);
}

static inline void pl_ring_read(const float *ring, uint32_t capacity, uint64_t time, float *to,
                                uint32_t count) {
  uint32_t first = pl_before_wrap(capacity, time, count);
  memcpy(to, ring + (time & (capacity - 1)), first * sizeof *ring);
  memcpy(to + first, ring, (count - first) * sizeof *ring);
}
