#include "vst3/stream.h"
#include "vst3/abi.h"

static int32_t at_most_int32(uint64_t size) {
  return size < INT32_MAX ? (int32_t)size : INT32_MAX;
}

// Hosts disagree on whether a short read is a failure, so the count decides.
int64_t vst3_stream_read(void *stream, void *bytes, uint64_t size) {
  int32_t wanted = at_most_int32(size), moved = 0;
  V3_CALL((struct v3_bstream **)stream, read, bytes, wanted, &moved);
  return moved <= wanted ? moved : -1;
}

int64_t vst3_stream_write(void *stream, const void *bytes, uint64_t size) {
  int32_t wanted = at_most_int32(size), moved = 0;
  v3_result result = V3_CALL((struct v3_bstream **)stream, write, (void *)bytes, wanted, &moved);
  return result == V3_OK && moved > 0 && moved <= wanted ? moved : -1;
}
