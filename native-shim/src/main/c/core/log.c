#include "core/log.h"

#include "core/os.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

enum { FILE_LIMIT = 256 * 1024, LINE_LIMIT = 1024 };

void pl_log(const char *format, ...) {
  char line[LINE_LIMIT + 1], path[PL_PATH_SIZE], older[PL_PATH_SIZE];
  struct tm utc;
  size_t length =
      strftime(line, LINE_LIMIT, "%Y-%m-%dT%H:%M:%SZ", gmtime_r(&(time_t){time(NULL)}, &utc));
  snprintf(line + length, LINE_LIMIT - length, " [%d] ", pl_process_id());
  length = strlen(line);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(line + length, LINE_LIMIT - length, format, arguments);
  va_end(arguments);
  strcat(line, "\n");
  if (pl_log_path(path, "plugin.log") && pl_log_path(older, "plugin.log.old"))
    pl_file_append(path, line, FILE_LIMIT, older);
}
