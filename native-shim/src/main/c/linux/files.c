#include "core/os.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const char PL_JAVA_LAUNCHER[] = "bin/java";

static char library[PATH_MAX];

// At load, because the host may have given a relative path and then change its directory.
__attribute__((constructor)) static void find_library(void) {
  Dl_info info;
  if (!dladdr(library, &info) || !realpath(info.dli_fname, library))
    library[0] = '\0';
}

const char *pl_library_path(void) {
  return library;
}

bool pl_file_exists(const char *path) {
  return access(path, F_OK) == 0;
}

bool pl_variable(const char *name, char *value, size_t size) {
  const char *found = getenv(name);
  return found && (size_t)snprintf(value, size, "%s", found) < size;
}

bool pl_log_path(char path[PL_PATH_SIZE], const char *name) {
  const char *state = getenv("XDG_STATE_HOME"), *home = getenv("HOME");
  int length = -1;
  if (state && state[0] == '/')
    length = snprintf(path, PL_PATH_SIZE, "%s/panlens/%s", state, name);
  else if (home && home[0] == '/')
    length = snprintf(path, PL_PATH_SIZE, "%s/.local/state/panlens/%s", home, name);
  if (length < 0 || length >= PL_PATH_SIZE)
    return false;
  for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
    *slash = '\0';
    mkdir(path, 0700);
    *slash = '/';
  }
  return true;
}

void pl_file_append(const char *path, const char *text, size_t limit, const char *older) {
  int file = open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600);
  if (file < 0)
    return;
  if (write(file, text, strlen(text)) > 0 && lseek(file, 0, SEEK_CUR) > (off_t)limit)
    rename(path, older);
  close(file);
}
