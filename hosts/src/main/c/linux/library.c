#include "system.h"

#include <dlfcn.h>

const char *open_library(const char *path, void **library) {
  *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  return *library ? NULL : dlerror();
}

void *find_symbol(void *library, const char *name) {
  return dlsym(library, name);
}

void close_library(void *library) {
  dlclose(library);
}
