// Between the shim's UTF-8 and the UTF-16 of Windows.
#pragma once

#include <stdbool.h>
#include <windows.h>

// Both are false if the text does not fit.
static inline bool pl_widen(wchar_t *wide, size_t capacity, const char *text) {
  return MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, (int)capacity) > 0;
}

static inline bool pl_narrow(char *text, size_t capacity, const wchar_t *wide) {
  return WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, (int)capacity, NULL, NULL) > 0;
}
