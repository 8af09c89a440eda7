// Where the entering samples lie on the host's timeline.
//
// On a channel, Ardour gives the position of the sample that leaves. The one that enters is the
// latency further on, which near a loop's end means near its start. [audio]
#pragma once

#include "vst3/abi.h"

#include <stdbool.h>

typedef struct {
  double start, end; // of the loop, in quarter notes
  int64_t length;    // in samples, once the host has been seen to jump back by it; otherwise 0
  int64_t next;      // the position that follows the last block
  bool at_end;       // whether that block reached the loop's end
} vst3_timeline;

typedef struct {
  int64_t sample;
  int32_t jump_at; // the frame of the block at which the position jumps, or INT32_MAX
  int64_t after_jump;
} vst3_position;

// `lag` is how far the host's position is behind the entering sample's.
vst3_position vst3_follow(vst3_timeline *timeline, const struct v3_process_context *host,
                          double rate, uint32_t lag, int32_t frames);
