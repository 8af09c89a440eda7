// Between the core's UTF-8 and VST3's UTF-16. Both functions cut what does not fit, always
// terminate the result and are [thread-safe].
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { VST3_TEXT_LENGTH = 128, VST3_TEXT_BYTES = 3 * VST3_TEXT_LENGTH };

void utf16_from_utf8(int16_t *to, size_t capacity, const char *from);
void utf8_from_utf16(char *to, size_t capacity, const int16_t *from);
