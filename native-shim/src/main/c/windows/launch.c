#include "windows/launch.h"

#include "windows/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Backslashes are doubled only where a quote follows them. Returns the end of what it wrote.
static char *quote(char *to, const char *argument) {
  *to++ = '"';
  for (size_t backslashes = 0;; argument++) {
    if (*argument == '"' || !*argument)
      for (backslashes += *argument == '"'; backslashes > 0; backslashes--)
        *to++ = '\\';
    if (!*argument)
      break;
    backslashes = *argument == '\\' ? backslashes + 1 : 0;
    *to++ = *argument;
  }
  *to++ = '"';
  return to;
}

wchar_t *pl_command_line_for(const pl_launch *launch) {
  size_t size = 0;
  for (const char *const *argument = launch->arguments; *argument; argument++)
    size += 2 * strlen(*argument) + 3;
  char *line = malloc(size), *end = line;
  wchar_t *wide = line ? malloc(size * sizeof *wide) : NULL;
  if (wide) {
    for (const char *const *argument = launch->arguments; *argument; argument++) {
      end = quote(end, *argument);
      *end++ = argument[1] ? ' ' : '\0';
    }
    pl_widen(wide, size, line);
  }
  free(line);
  return wide;
}

static bool has_name(const wchar_t *variable, const char *name) {
  wchar_t wide[128];
  size_t length = strlen(name);
  return pl_widen(wide, 128, name) && _wcsnicmp(variable, wide, length) == 0 &&
         variable[length] == L'=';
}

static bool is_wanted(const wchar_t *variable, const char *const *unset) {
  for (const char *const *name = unset; *name; name++)
    if (has_name(variable, *name))
      return false;
  return !has_name(variable, GIVEN_VARIABLE);
}

static wchar_t *append(wchar_t *to, const wchar_t *variable) {
  return wcscpy(to, variable) + wcslen(variable) + 1;
}

wchar_t *pl_environment_for(const pl_launch *launch, const HANDLE given[GIVEN_COUNT]) {
  enum { ADDED_SIZE = sizeof GIVEN_VARIABLE + GIVEN_COUNT * 24 };
  char text[ADDED_SIZE] = GIVEN_VARIABLE "=";
  for (int i = 0; i < GIVEN_COUNT; i++)
    sprintf(text + strlen(text), "%llu ", (unsigned long long)(uintptr_t)given[i]);
  wchar_t listed[ADDED_SIZE], *added = listed, *own = GetEnvironmentStringsW(), *end = own;
  if (!own)
    return NULL;
  pl_widen(listed, ADDED_SIZE, text);
  while (*end)
    end += wcslen(end) + 1;

  // The block is in the order of its names, and ends with an empty one.
  wchar_t *block = calloc((size_t)(end - own) + ADDED_SIZE + 1, sizeof *block), *next = block;
  for (wchar_t *variable = own; block; variable += wcslen(variable) + 1) {
    if (added && (!*variable || _wcsicmp(variable, added) > 0)) {
      next = append(next, added);
      added = NULL;
    }
    if (!*variable)
      break;
    if (is_wanted(variable, launch->unset))
      next = append(next, variable);
  }
  FreeEnvironmentStringsW(own);
  return block;
}
