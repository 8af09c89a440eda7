#include "core/os.h"

#include <dirent.h>
#include <dlfcn.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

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

int64_t pl_file_read(const char *path, void *bytes, size_t size) {
  int file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK); // a FIFO would wait for a writer
  if (file < 0)
    return -1;
  struct stat status;
  ssize_t length =
      fstat(file, &status) == 0 && S_ISREG(status.st_mode) ? read(file, bytes, size) : -1;
  close(file);
  return length;
}

void pl_folder_list(const char *folder, void (*visit)(void *context, const char *name),
                    void *context) {
  DIR *entries = opendir(folder);
  if (!entries)
    return;
  struct stat status;
  for (struct dirent *entry; (entry = readdir(entries));)
    if (fstatat(dirfd(entries), entry->d_name, &status, 0) == 0 && S_ISREG(status.st_mode))
      visit(context, entry->d_name);
  closedir(entries);
}

bool pl_variable(const char *name, char *value, size_t size) {
  const char *found = getenv(name);
  return found && (size_t)snprintf(value, size, "%s", found) < size;
}

static bool user_path(char path[PL_PATH_SIZE], const char *variable, const char *under_home,
                      const char *name) {
  const char *folder = getenv(variable), *home = getenv("HOME");
  int length = -1;
  if (folder && folder[0] == '/')
    length = snprintf(path, PL_PATH_SIZE, "%s/panlens/%s", folder, name);
  else if (home && home[0] == '/')
    length = snprintf(path, PL_PATH_SIZE, "%s/%s/panlens/%s", home, under_home, name);
  return length >= 0 && length < PL_PATH_SIZE;
}

bool pl_data_path(char path[PL_PATH_SIZE], const char *name) {
  return user_path(path, "XDG_DATA_HOME", ".local/share", name);
}

bool pl_log_path(char path[PL_PATH_SIZE], const char *name) {
  if (!user_path(path, "XDG_STATE_HOME", ".local/state", name))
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
