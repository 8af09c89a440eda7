// $XDG_STATE_HOME/panlens/plugin.log, and the one before it as plugin.log.old.
#include "core/os.h"

#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { FILE_LIMIT = 256 * 1024, LINE_LIMIT = 1024 };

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

void pl_log(const char *format, ...) {
  char line[LINE_LIMIT];
  struct tm utc;
  size_t length = strftime(line, sizeof line, "%FT%TZ", gmtime_r(&(time_t){time(NULL)}, &utc));
  snprintf(line + length, sizeof line - length, " [%d] ", getpid());
  length = strlen(line);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(line + length, sizeof line - length, format, arguments);
  va_end(arguments);
  length = strlen(line);
  line[length++] = '\n';

  char path[PL_PATH_SIZE], old[PL_PATH_SIZE];
  if (!pl_log_path(path, "plugin.log"))
    return;
  int file = open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600);
  if (file < 0)
    return;
  if (write(file, line, length) > 0 && lseek(file, 0, SEEK_CUR) > FILE_LIMIT &&
      pl_log_path(old, "plugin.log.old"))
    rename(path, old);
  close(file);
}
