// A host's IBStream as the core's pl_read_fn and pl_write_fn. Either may move fewer bytes than
// asked.
#pragma once

#include <stdint.h>

int64_t vst3_stream_read(void *stream, void *bytes, uint64_t size);
int64_t vst3_stream_write(void *stream, const void *bytes, uint64_t size);
