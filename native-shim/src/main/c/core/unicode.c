#include "core/unicode.h"

#include <stdbool.h>
#include <stdlib.h>

typedef struct {
  const uint8_t *at, *end;
  int width; // of a unit, in bytes
  bool big_endian;
} reader;

static reader reader_of(const uint8_t *bytes, size_t size) {
  reader text = {bytes, bytes + size, 1, false};
  if (size < 4)
    return text;
  int first = bytes[0] << 8 | bytes[1], second = bytes[2] << 8 | bytes[3];
  if (first == 0 || second == 0)
    text.width = 4;
  else if (first == 0xFFFE || first == 0xFEFF || bytes[0] == 0 || bytes[1] == 0)
    text.width = 2;
  text.big_endian = bytes[0] == 0 || first == 0xFEFF;
  return text;
}

static bool has_unit(const reader *text) {
  return text->end - text->at >= text->width;
}

static uint32_t next_unit(reader *text) {
  uint32_t unit = 0;
  for (int i = 0; i < text->width; i++)
    unit |= (uint32_t)*text->at++ << 8 * (text->big_endian ? text->width - 1 - i : i);
  return unit;
}

// A byte that starts no UTF-8 is taken for Latin-1, which can only misspell a name.
static uint32_t next_narrow(reader *text) {
  uint32_t lead = *text->at++;
  int trailing = lead >= 0xF5 ? 0 : lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC2;
  if (trailing == 0 || text->end - text->at < trailing)
    return lead;
  uint32_t code = lead & 0x3F >> trailing;
  for (int i = 0; i < trailing; i++) {
    if ((text->at[i] & 0xC0) != 0x80)
      return lead;
    code = code << 6 | (text->at[i] & 0x3F);
  }
  text->at += trailing;
  return code;
}

static uint32_t next_character(reader *text) {
  uint32_t code = text->width == 1 ? next_narrow(text) : next_unit(text);
  if (text->width == 2 && code >> 10 == 0xD800 >> 10 && has_unit(text))
    code = 0x10000 + ((code & 0x3FF) << 10 | (next_unit(text) & 0x3FF));
  return code == 0 || code > 0x10FFFF || code >> 11 == 0xD800 >> 11 ? 0xFFFD : code;
}

char *pl_decode_text(const uint8_t *bytes, size_t size) {
  static const uint8_t LEAD[] = {0x00, 0xC0, 0xE0, 0xF0};
  char *utf8 = malloc(3 * size + 1), *to = utf8;
  if (!utf8)
    return NULL;
  for (reader text = reader_of(bytes, size); has_unit(&text);) {
    uint32_t code = next_character(&text);
    if (code == 0xFEFF)
      continue;
    int trailing = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *to++ = (char)(LEAD[trailing] | code >> 6 * trailing);
    while (trailing--)
      *to++ = (char)(0x80 | (code >> 6 * trailing & 0x3F));
  }
  *to = '\0';
  return utf8;
}
