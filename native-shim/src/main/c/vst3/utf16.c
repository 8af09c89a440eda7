#include "vst3/utf16.h"

void utf16_from_utf8(int16_t *to, size_t capacity, const char *from) {
  const uint8_t *in = (const uint8_t *)from;
  for (; *in && capacity > 1; capacity--) {
    uint32_t code = *in++;
    if (code >= 0xC0)
      code &= code >= 0xF0 ? 0x07 : code >= 0xE0 ? 0x0F : 0x1F;
    while ((*in & 0xC0) == 0x80)
      code = code << 6 | (*in++ & 0x3F);
    *to++ = (int16_t)(code <= 0xFFFF ? code : 0xFFFD);
  }
  *to = 0;
}

void utf8_from_utf16(char *to, size_t capacity, const int16_t *from) {
  static const uint8_t LEAD[] = {0x00, 0xC0, 0xE0};
  for (; *from; from++) {
    uint16_t code = (uint16_t)*from;
    size_t trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : 2;
    if (capacity <= 1 + trailing)
      break;
    capacity -= 1 + trailing;
    *to++ = (char)(LEAD[trailing] | code >> 6 * trailing);
    while (trailing--)
      *to++ = (char)(0x80 | (code >> 6 * trailing & 0x3F));
  }
  *to = 0;
}
