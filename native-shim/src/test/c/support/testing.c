#include "testing.h"

#include <string.h>

uint64_t next_random(uint64_t *seed) {
  *seed = *seed * 6364136223846793005u + 1442695040888963407u;
  return *seed ^ *seed >> 32;
}

int index_of(const char *id) {
  int index = 0;
  while (strcmp(pl_params[index].id, id) != 0)
    CHECK(++index < PL_PARAM_COUNT);
  return index;
}
