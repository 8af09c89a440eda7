#include "vst3/utf16.h"

#include <stdbool.h>

enum { HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, SECOND_PLANE = 0x10000 };

void utf16_from_utf8(int16_t *to, size_t capacity, const char *from) {
  for (const uint8_t *in = (const uint8_t *)from; *in;) {
    uint32_t code = *in++;
    if (code >= 0xC0)
      code &= code >= 0xF0 ? 0x07 : code >= 0xE0 ? 0x0F : 0x1F;
    while ((*in & 0xC0) == 0x80)
      code = code << 6 | (*in++ & 0x3F);
    bool pair = code >= SECOND_PLANE;
    if (capacity <= 1u + pair)
      break;
    capacity -= 1 + pair;
    if (pair)
      *to++ = (int16_t)(HIGH_SURROGATE | ((code - SECOND_PLANE) >> 10 & 0x3FF));
    *to++ = (int16_t)(pair ? LOW_SURROGATE | (code & 0x3FF) : code);
  }
  *to = 0;
}

void utf8_from_utf16(char *to, size_t capacity, const int16_t *from) {
  static const uint8_t LEAD[] = {0x00, 0xC0, 0xE0, 0xF0};
  for (; *from; from++) {
    uint32_t code = (uint16_t)*from;
    if ((code & 0xFC00) == HIGH_SURROGATE && (from[1] & 0xFC00) == LOW_SURROGATE)
      code = SECOND_PLANE + ((code & 0x3FF) << 10 | (*++from & 0x3FF));
    size_t trailing = (code >= 0x80) + (code >= 0x800) + (code >= SECOND_PLANE);
    if (capacity <= 1 + trailing)
      break;
    capacity -= 1 + trailing;
    *to++ = (char)(LEAD[trailing] | code >> 6 * trailing);
    while (trailing--)
      *to++ = (char)(0x80 | (code >> 6 * trailing & 0x3F));
  }
  *to = 0;
}
