// The twin of org.panlens.internal.text.TextDecoder. [thread-safe]
#pragma once

#include <stddef.h>
#include <stdint.h>

// A text file that starts with an ASCII character, however an editor saved it, as UTF-8 without
// byte-order marks. It is the caller's to free. Null if memory is short.
char *pl_decode_text(const uint8_t *bytes, size_t size);
