// The state that a host saves. Numbers are little-endian; a text is a u32 length and UTF-8.
//
//   "PNLS"  u32 version  u32 size of the body
//   body    u32 count, then for each parameter: u32 number, f64 plain value
//           u32 width, u32 height of the editor at scale 1
//           f64 the song's offset in seconds, text the side file's path, text the preset's name
//           if the editor has stored one: "MEMO", text PL_PROJECT_TEXT
//   u32     CRC-32 of all the above
//
// An unknown parameter is skipped and an absent one takes its initial value. Fields may be added
// at the end of the body under the same version; another version is refused.
#include "core/instance.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAGIC = 0x534c4e50, VERSION = 1, HEADER = 12, CHECKSUM = 4, MAX_SIZE = 1 << 16 };
enum { PROJECT_TEXT_TAG = 0x4f4d454d };

typedef struct {
  uint8_t bytes[MAX_SIZE];
  size_t at, end;
  bool damaged;
} buffer;

typedef struct {
  double values[PL_PARAM_COUNT];
  pl_size size;
  pl_extra_state extras;
  char project_text[PL_PROJECT_TEXT_SIZE];
} state;

static uint32_t crc32(const uint8_t *bytes, size_t size) {
  uint32_t crc = UINT32_MAX;
  for (size_t i = 0; i < size; i++) {
    crc ^= bytes[i];
    for (int bit = 0; bit < 8; bit++)
      crc = crc >> 1 ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

// ---- Writing ----

static void put_u32(buffer *to, uint32_t value) {
  for (int i = 0; i < 4; i++)
    to->bytes[to->at++] = (uint8_t)(value >> 8 * i);
}

static void put_f64(buffer *to, double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  put_u32(to, (uint32_t)bits);
  put_u32(to, (uint32_t)(bits >> 32));
}

static void put_text(buffer *to, const char *text) {
  size_t length = strlen(text);
  put_u32(to, (uint32_t)length);
  memcpy(to->bytes + to->at, text, length);
  to->at += length;
}

static void put_body(buffer *to, pl_plugin *plugin) {
  put_u32(to, PL_PARAM_COUNT);
  for (int i = 0; i < PL_PARAM_COUNT; i++) {
    put_u32(to, pl_params[i].number);
    put_f64(to, plugin->values[i]);
  }
  pl_lock(plugin->lock);
  const pl_window *window = &plugin->window;
  const pl_extra_state *extras = pl_current_extras(plugin);
  put_u32(to, (uint32_t)lround(window->size.width / pl_window_scale(window)));
  put_u32(to, (uint32_t)lround(window->size.height / pl_window_scale(window)));
  put_f64(to, extras->side_offset);
  put_text(to, extras->side_path);
  put_text(to, extras->preset_name);
  if (*plugin->stored_texts[PL_PROJECT_TEXT]) {
    put_u32(to, PROJECT_TEXT_TAG);
    put_text(to, plugin->stored_texts[PL_PROJECT_TEXT]);
  }
  pl_unlock(plugin->lock);
}

// A stream may take as little at a time as it likes.
static bool drain(const buffer *from, pl_write_fn *write, void *stream) {
  for (size_t sent = 0; sent < from->at;) {
    int64_t moved = write(stream, from->bytes + sent, from->at - sent);
    if (moved <= 0 || (uint64_t)moved > from->at - sent)
      return false;
    sent += (size_t)moved;
  }
  return true;
}

bool pl_save(pl_plugin *plugin, pl_write_fn *write, void *stream) {
  buffer *to = calloc(1, sizeof *to);
  if (!to)
    return false;
  to->at = HEADER;
  put_body(to, plugin);
  size_t end = to->at;
  to->at = 0;
  put_u32(to, MAGIC);
  put_u32(to, VERSION);
  put_u32(to, (uint32_t)(end - HEADER));
  to->at = end;
  put_u32(to, crc32(to->bytes, end));

  bool whole = drain(to, write, stream);
  free(to);
  return whole;
}

// ---- Reading ----

static uint32_t get_u32(buffer *from) {
  uint32_t value = 0;
  from->damaged |= from->end - from->at < 4;
  for (int i = 0; i < 4 && !from->damaged; i++)
    value |= (uint32_t)from->bytes[from->at++] << 8 * i;
  return value;
}

static double get_f64(buffer *from) {
  uint64_t bits = get_u32(from);
  bits |= (uint64_t)get_u32(from) << 32;
  double value;
  memcpy(&value, &bits, sizeof value);
  from->damaged |= !isfinite(value);
  return value;
}

static void get_text(buffer *from, char *text, size_t size) {
  uint32_t length = get_u32(from);
  from->damaged |= length >= size || length > from->end - from->at;
  if (from->damaged)
    return;
  memcpy(text, from->bytes + from->at, length);
  text[length] = '\0';
  from->at += length;
}

// A stream may hand over as little at a time as it likes.
static bool fill(buffer *to, size_t size, pl_read_fn *read, void *stream) {
  while (to->end < size) {
    int64_t moved = read(stream, to->bytes + to->end, size - to->end);
    if (moved <= 0 || (uint64_t)moved > size - to->end)
      return false;
    to->end += (size_t)moved;
  }
  return true;
}

// Leaves the buffer holding just the body. Returns what is wrong, or null.
static const char *unwrap(buffer *from, pl_read_fn *read, void *stream) {
  if (!fill(from, HEADER, read, stream))
    return "it is empty or cut short";
  if (get_u32(from) != MAGIC)
    return "it is not Panlens's";
  if (get_u32(from) != VERSION)
    return "a later version of Panlens saved it";
  size_t end = HEADER + (size_t)get_u32(from);
  if (end > MAX_SIZE - CHECKSUM || !fill(from, end + CHECKSUM, read, stream))
    return "it is cut short or damaged";
  from->at = end;
  bool intact = get_u32(from) == crc32(from->bytes, end);
  from->at = HEADER;
  from->end = end;
  return intact ? NULL : "its checksum is wrong";
}

static const char *get_body(buffer *from, state *loaded) {
  for (int i = 0; i < PL_PARAM_COUNT; i++)
    loaded->values[i] = pl_params[i].initial;
  for (uint32_t left = get_u32(from); left > 0 && !from->damaged; left--) {
    int index = pl_param_index(get_u32(from));
    double value = get_f64(from);
    if (index >= 0) {
      from->damaged |= value != pl_param_clamp(&pl_params[index], value);
      loaded->values[index] = value;
    }
  }
  loaded->size.width = get_u32(from);
  loaded->size.height = get_u32(from);
  loaded->extras.side_offset = get_f64(from);
  get_text(from, loaded->extras.side_path, sizeof loaded->extras.side_path);
  get_text(from, loaded->extras.preset_name, sizeof loaded->extras.preset_name);
  if (from->end - from->at >= 4 && get_u32(from) == PROJECT_TEXT_TAG)
    get_text(from, loaded->project_text, sizeof loaded->project_text);
  return from->damaged ? "it holds an impossible value" : NULL;
}

bool pl_load(pl_plugin *plugin, pl_read_fn *read, void *stream) {
  state loaded = {0};
  buffer *from = calloc(1, sizeof *from);
  const char *fault =
      from ? unwrap(from, read, stream) ?: get_body(from, &loaded) : "memory is short";
  free(from);
  if (fault) {
    pl_log("the host's state was not loaded: %s", fault);
    return false;
  }

  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    plugin->values[i] = pl_param_clamp(&pl_params[i], loaded.values[i]);
  plugin->changes++; // once, so that no block is prompted to take half of it
  pl_lock(plugin->lock);
  plugin->preset_loaded = NULL;
  pl_set_extras(plugin, &loaded.extras);
  strcpy(plugin->stored_texts[PL_PROJECT_TEXT], loaded.project_text);
  *plugin->stored_texts[PL_HISTORY_TEXT] = '\0';
  plugin->loads++;
  pl_window *window = &plugin->window;
  double scale = pl_window_scale(window);
  if (!window->opening) // an open window stays as the user has it
    window->size = pl_window_fit(window, loaded.size.width * scale, loaded.size.height * scale);
  pl_unlock(plugin->lock);
  return true;
}
