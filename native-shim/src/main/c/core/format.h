// The sizes that follow from a sample rate and the `latency` parameter.
#pragma once

#include "core/params.h"

// A row of the generated table: the processor's sizes from one rate up to the next row's.
typedef struct {
  double from_rate;
  uint32_t latency[PL_LATENCY_CHOICES], tail[PL_LATENCY_CHOICES];
} pl_frame_sizes;

extern const pl_frame_sizes pl_frame_table[PL_FRAME_ROWS];

typedef struct {
  double rate;
  int choice;
  bool supported;    // at any other rate the sound passes dry
  uint32_t step;     // the processor's own latency, a whole number of hops
  uint32_t slack;    // how far the engine may run behind the audio thread
  uint32_t latency;  // both together
  uint32_t tail;     // how long the output may go on after the input
  uint32_t capacity; // of the rings
} pl_format;

pl_format pl_format_of(double rate, int choice);
