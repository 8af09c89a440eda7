#include "system.h"

#include <stdio.h>
#include <windows.h>

// The manifest makes the narrow functions take UTF-8.
const char *open_library(const char *path, void **library) {
  static char failure[64];
  SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
  *library = LoadLibraryA(path);
  snprintf(failure, sizeof failure, "Windows cannot load the library (error %lu)", GetLastError());
  return *library ? NULL : failure;
}

void *find_symbol(void *library, const char *name) {
  return GetProcAddress(library, name);
}

void close_library(void *library) {
  FreeLibrary(library);
}
