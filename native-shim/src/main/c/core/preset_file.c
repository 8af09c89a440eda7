#include "core/preset_file.h"

#include "core/unicode.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_BYTES = 64 * 1024 };

// The ids that are no parameter's follow those that are.
enum { FORMAT = PL_PARAM_COUNT, NAME, DESCRIPTION, ZONE_NAMES, IDS = ZONE_NAMES + PL_ZONE_COUNT };

static int find_id(const char *text) {
  static const char *const OTHERS[] = {"format",     "name",       "description", "zone1.name",
                                       "zone2.name", "zone3.name", "zone4.name"};
  char id[PL_FOLDED_SIZE];
  if (!pl_fold(text, id))
    return -1;
  for (int i = 0; i < IDS; i++)
    if (strcmp(id, i < PL_PARAM_COUNT ? pl_params[i].id : OTHERS[i - FORMAT]) == 0)
      return i;
  return -1;
}

// Without blanks at its ends, and cut between characters.
static void copy_trimmed(char to[PL_NAME_SIZE], const char *from, size_t length) {
  for (; length > 0 && (*from == ' ' || *from == '\t'); length--)
    from++;
  if (length >= PL_NAME_SIZE)
    for (length = PL_NAME_SIZE - 1; length > 0 && (from[length] & 0xC0) == 0x80;)
      length--;
  while (length > 0 && (from[length - 1] == ' ' || from[length - 1] == '\t'))
    length--;
  if (length > 0)
    snprintf(to, PL_NAME_SIZE, "%.*s", (int)length, from);
}

static bool is_blank(const char *text) {
  char folded[PL_FOLDED_SIZE];
  return pl_fold(text, folded) && !*folded;
}

// The bytes of the quote that the text starts with, or 0. The curly ones are U+2018 to U+201F.
static size_t quote_length(const char *text, bool is_double) {
  if (strncmp(text, "\xE2\x80", 2) == 0 && (text[2] & 0xFC) == (is_double ? 0x9C : 0x98))
    return 3;
  return *text == (is_double ? '"' : '\'');
}

static void blank_quotes(char *text) {
  for (; *text; text++)
    memset(text, ' ', quote_length(text, true) + quote_length(text, false));
}

// Strips the quotes round a whole value, and a comment after them. A doubled quote inside stands
// for one. Any other value gives false, and is garbled.
static bool unquote(char *value) {
  const char *from = value + strspn(value, " \t");
  bool is_double = quote_length(from, true);
  size_t opening = quote_length(from, is_double);
  for (from += opening; opening && *from;) {
    size_t quote = quote_length(from, is_double), length = quote ?: 1;
    size_t repeat = quote ? quote_length(from + quote, is_double) : 0;
    if (quote && !repeat) {
      const char *rest = from + quote + strspn(from + quote, " \t");
      *value = '\0';
      return !*rest || (rest > from + quote && strncmp(rest, "# ", 2) == 0);
    }
    memmove(value, from, length);
    value += length;
    from += length + repeat;
  }
  return false;
}

static void read_name(char to[PL_NAME_SIZE], char *value) {
  char as_written[PL_NAME_SIZE] = "";
  copy_trimmed(as_written, value, strlen(value));
  const char *text = unquote(value) ? value : as_written;
  copy_trimmed(to, text, strlen(text));
}

// Returns what is wrong with it, or null.
static const char *read_line(char *line, pl_preset_file *file, bool seen[IDS]) {
  static const pl_param VERSION = {.min = 1, .max = 1, .kind = PL_UNIT_WIDTH, .steps_per_unit = 1};
  char *value = line + strcspn(line, "=#");
  bool assigns = *value == '=';
  *value++ = '\0';
  if (!assigns)
    return is_blank(line) ? NULL : "it is not 'id = value'";
  int id = find_id(line);
  if (!seen[FORMAT] && id != FORMAT)
    return "a preset starts with 'format = 1'";
  if (id < 0 || seen[id])
    return id < 0 ? "no parameter has this id" : "this id is set already";
  seen[id] = true;
  if (id == NAME || id == DESCRIPTION)
    read_name(id == NAME ? file->name : file->description, value);
  if (id > FORMAT) // only the editor shows the zones' names
    return NULL;

  value[strcspn(value, "#")] = '\0';
  blank_quotes(value);
  double number;
  if (!pl_param_parse(id == FORMAT ? &VERSION : &pl_params[id], value, &number))
    return id == FORMAT ? "this release reads only format 1" : "the value is not valid";
  // The latency and the outputs are set only by a preset that names them.
  if (id != FORMAT &&
      (pl_params[id].in_presets || id == PL_PARAM_LATENCY || pl_param_part(id) >= 0))
    file->preset.values[id] = number;
  return NULL;
}

static bool read_text(char *text, pl_preset_file *file, char fault[PL_FAULT_SIZE]) {
  bool seen[IDS] = {0};
  for (int number = 1; *text; number++) {
    char *line = text, *end = text + strcspn(text, "\r\n");
    text = end + (end[0] == '\r' && end[1] == '\n' ? 2 : end[0] != '\0');
    *end = '\0';
    const char *wrong = read_line(line, file, seen);
    if (wrong) {
      snprintf(fault, PL_FAULT_SIZE, "line %d: %s", number, wrong);
      return false;
    }
  }
  snprintf(fault, PL_FAULT_SIZE, "the file is empty");
  return seen[FORMAT];
}

static void name_after_path(pl_preset_file *file) {
  const char *name = file->path;
  for (const char *at = name; *at; at++)
    if (*at == '/' || *at == '\\')
      name = at + 1;
  const char *dot = strrchr(name, '.');
  copy_trimmed(file->name, name, dot ? (size_t)(dot - name) : strlen(name));
}

bool pl_preset_read(const char *path, pl_preset_file *file, char fault[PL_FAULT_SIZE]) {
  *file = (pl_preset_file){.preset = {file->path, file->name, file->description, {0}}};
  memcpy(file->preset.values, pl_presets[0].values, sizeof file->preset.values);
  snprintf(file->path, sizeof file->path, "%s", path);
  name_after_path(file);

  uint8_t *bytes = malloc(MAX_BYTES + 1);
  int64_t size = bytes ? pl_file_read(path, bytes, MAX_BYTES + 1) : -1;
  char *text = size >= 0 && size <= MAX_BYTES ? pl_decode_text(bytes, (size_t)size) : NULL;
  snprintf(fault, PL_FAULT_SIZE,
           size > MAX_BYTES ? "the file is too large for a preset" : "the file cannot be read");
  bool whole = text && read_text(text, file, fault);
  free(text);
  free(bytes);
  return whole;
}

bool pl_preset_folder(char path[PL_PATH_SIZE]) {
  return pl_data_path(path, "presets");
}
