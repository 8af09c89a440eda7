#include "linux/environment.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// What the user or the host has set for other programs, and could keep a JVM from starting.
static const char *const IGNORED[] = {"LD_PRELOAD=", "LD_LIBRARY_PATH=", "LC_ALL=", "MALLOC_",
                                      NULL};

enum { MOST_ADDED = 3 };

static bool is_wanted(const char *variable, const char *const *unset) {
  for (const char *const *start = IGNORED; *start; start++)
    if (strncmp(variable, *start, strlen(*start)) == 0)
      return false;
  for (const char *const *name = unset; *name; name++)
    if (strncmp(variable, *name, strlen(*name)) == 0 && variable[strlen(*name)] == '=')
      return false;
  return true;
}

const char **pl_environment_for(const pl_launch *launch) {
  char **own = environ;
  size_t count = 0;
  while (own && own[count])
    count++;
  const char **variables = calloc(count + MOST_ADDED + 1, sizeof *variables), **next = variables;
  if (!variables)
    return NULL;
  for (size_t i = 0; i < count && own[i]; i++)
    if (is_wanted(own[i], launch->unset))
      *next++ = own[i];
  // Under any other encoding a JVM cannot open every path, its own included.
  *next++ = "LC_ALL=C.UTF-8";
  *next++ = "MALLOC_ARENA_MAX=2";
  // The compiler's working memory then goes back to the system when it is done.
  if (launch->role == PL_ENGINE)
    *next++ = "MALLOC_MMAP_THRESHOLD_=30000";
  return variables;
}
