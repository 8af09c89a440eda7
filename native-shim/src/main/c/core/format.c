#include "core/format.h"

pl_format pl_format_of(double rate, int choice) {
  const pl_frame_sizes *row = pl_frame_table;
  while (row + 1 < pl_frame_table + PL_FRAME_ROWS && rate >= row[1].from_rate)
    row++;
  pl_format format = {.rate = rate, .choice = choice, .step = row->latency[choice]};
  format.supported = rate >= PL_MIN_RATE && rate <= PL_MAX_RATE;
  format.slack = format.step / 4;
  format.latency = format.step + format.slack;
  format.tail = row->tail[choice] + format.slack;
  // Half of a ring can hold the past that a new engine replays; the rest is room to fall behind.
  for (format.capacity = 1 << 15; format.capacity < 2 * (format.tail + 2 * format.step);)
    format.capacity *= 2;
  return format;
}
