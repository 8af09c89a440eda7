// State goes a few bytes at a time, as a host's stream is allowed to.
#include "clap-host/host.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { MOST_AT_A_TIME = 7 };

static int64_t write_some(const clap_ostream_t *stream, const void *bytes, uint64_t size) {
  return fwrite(bytes, 1, size < MOST_AT_A_TIME ? size : MOST_AT_A_TIME, stream->ctx);
}

static int64_t read_some(const clap_istream_t *stream, void *bytes, uint64_t size) {
  return fread(bytes, 1, size < MOST_AT_A_TIME ? size : MOST_AT_A_TIME, stream->ctx);
}

static const char *transfer(const char *path, bool saving) {
  const clap_plugin_state_t *state = host.plugin->get_extension(host.plugin, CLAP_EXT_STATE);
  FILE *file = fopen(path, saving ? "wb" : "rb");
  if (!file)
    return strerror(errno);
  bool done = saving ? state->save(host.plugin, &(clap_ostream_t){file, write_some})
                     : state->load(host.plugin, &(clap_istream_t){file, read_some});
  return fclose(file) != 0 ? strerror(errno) : done ? NULL : "the plugin refuses the state";
}

const char *save_state(const char *path) {
  return transfer(path, true);
}

const char *load_state(const char *path) {
  return transfer(path, false);
}
