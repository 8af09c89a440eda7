// panlens-vst3-host LIBRARY RATE BLOCKS IN OUT [FRAME:ID:VALUE]...
//
// Renders IN through the plugin, offline, and prints the latency. IN and OUT are raw interleaved
// stereo floats. BLOCKS is a list of sizes such as 64,0,1000, used in turn. The changes are jumps
// to plain values and come in the order of time; those at frame 0 are also set before activation.
#include "platform.h"
#include "system.h"
#include "vst3-host/session.h"

#include <stdio.h>
#include <stdlib.h>

#define QUOTED(name) #name
#define NAME_OF(macro) QUOTED(macro)

enum { LIBRARY = 1, RATE, BLOCKS, IN, OUT, CHANGES };
enum { MAX_BLOCK = 1 << 16 };

static _Noreturn void fail(const char *what, const char *detail) {
  fprintf(stderr, "%s: %s\n", what, detail);
  exit(1);
}

static void *symbol(void *library, const char *name) {
  void *address = find_symbol(library, name);
  if (!address)
    fail("not a VST3 plugin, for it lacks", name);
  return address;
}

static FILE *open_file(const char *path, const char *mode) {
  FILE *file = fopen(path, mode);
  if (!file)
    fail("cannot open", path);
  return file;
}

typedef struct {
  long frame;
  v3_param_id id;
  double fraction;
} change;

static change read_change(session *host, const char *text) {
  change result;
  double value;
  if (sscanf(text, "%ld:%u:%lf", &result.frame, &result.id, &value) != 3)
    fail("not FRAME:ID:VALUE", text);
  result.fraction = V3_CALL(host->controller, plain_parameter_to_normalised, result.id, value);
  return result;
}

// Moves `cursor` on through `list`, and back to its start at the end.
static size_t next_block_size(const char *list, const char **cursor) {
  char *end;
  unsigned long size = strtoul(*cursor, &end, 10);
  if (end == *cursor || size > MAX_BLOCK || !strpbrk(list, "123456789"))
    fail("not a list of block sizes", list);
  *cursor = *end == ',' ? end + 1 : list;
  return size;
}

static void render(session *host, const char *blocks, FILE *in, FILE *out, char **script) {
  static float frames[MAX_BLOCK][2], left[MAX_BLOCK], right[MAX_BLOCK];
  const char *cursor = blocks;
  for (long start = 0; !feof(in) && !ferror(in);) {
    long count = fread(frames, sizeof *frames, next_block_size(blocks, &cursor), in);
    for (change next; *script && (next = read_change(host, *script)).frame < start + count;
         script++)
      if (!changes_add_jump(&host->changes, next.id, next.frame - start, next.fraction,
                            V3_CALL(host->controller, get_parameter_normalised, next.id)))
        fail("too many changes in one block, at", *script);
    for (long i = 0; i < count; i++)
      left[i] = frames[i][0], right[i] = frames[i][1];
    if (session_process(host, left, right, count) != V3_OK)
      fail("the plugin could not process the sound", "a block failed");
    for (long i = 0; i < count; i++)
      frames[i][0] = left[i], frames[i][1] = right[i];
    fwrite(frames, sizeof *frames, count, out);
    start += count;
  }
}

int main(int count, char **arguments) {
  if (count < CHANGES)
    fail("usage", "panlens-vst3-host LIBRARY RATE BLOCKS IN OUT [FRAME:ID:VALUE]...");
  void *library;
  const char *failure = open_library(arguments[LIBRARY], &library);
  if (failure)
    fail("cannot load the plugin", failure);
  bool (*enter)(void *) = symbol(library, NAME_OF(PL_VST3_ENTER));
  bool (*leave)(void) = symbol(library, NAME_OF(PL_VST3_LEAVE));
  void *(*get_factory)(void) = symbol(library, "GetPluginFactory");
  session *host = enter(library) ? session_open(get_factory(), "panlens-vst3-host") : NULL;
  if (!host)
    fail("the plugin refuses", "to make an instance");

  char **script = arguments + CHANGES;
  change first;
  for (char **text = script; *text && (first = read_change(host, *text)).frame == 0; text++)
    V3_CALL(host->controller, set_parameter_normalised, first.id, first.fraction);
  if (!session_start(host, atof(arguments[RATE]), MAX_BLOCK, true))
    fail("the plugin refuses the rate", arguments[RATE]);
  printf("%u\n", V3_CALL(host->processor, get_latency_samples));

  FILE *in = open_file(arguments[IN], "rb"), *out = open_file(arguments[OUT], "wb");
  render(host, arguments[BLOCKS], in, out, script);
  if (ferror(in) || fclose(in) != 0)
    fail("cannot read", arguments[IN]);
  if (ferror(out) || fclose(out) != 0)
    fail("cannot write", arguments[OUT]);

  session_stop(host);
  session_close(host);
  leave();
  close_library(library);
}
