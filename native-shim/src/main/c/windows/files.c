#include "windows/handles.h"
#include "windows/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE };

static char library[PL_PATH_SIZE];

static BOOL CALLBACK find_library(INIT_ONCE *once, void *parameter, void **context) {
  (void)once, (void)parameter, (void)context;
  wchar_t wide[PL_PATH_SIZE] = L"", *path = wide;
  GetModuleFileNameW(pl_module(), wide, PL_PATH_SIZE);
  // A host may have loaded it by a verbatim path, in which neither ".." nor "/" would work.
  if (wcsncmp(wide, L"\\\\?\\UNC\\", 8) == 0)
    *(path += 6) = L'\\';
  else if (wcsncmp(wide, L"\\\\?\\", 4) == 0)
    path += 4;
  if (!pl_narrow(library, sizeof library, path))
    library[0] = '\0';
  for (char *slash = library; (slash = strchr(slash, '\\'));)
    *slash = '/';
  return TRUE;
}

const char *pl_library_path(void) {
  static INIT_ONCE once = INIT_ONCE_STATIC_INIT;
  InitOnceExecuteOnce(&once, find_library, NULL, NULL);
  return library;
}

bool pl_file_exists(const char *path) {
  wchar_t wide[PL_PATH_SIZE];
  return pl_widen(wide, PL_PATH_SIZE, path) && GetFileAttributesW(wide) != INVALID_FILE_ATTRIBUTES;
}

int64_t pl_file_read(const char *path, void *bytes, size_t size) {
  wchar_t wide[PL_PATH_SIZE];
  if (!pl_widen(wide, PL_PATH_SIZE, path))
    return -1;
  HANDLE file = CreateFileW(wide, GENERIC_READ, SHARE_ALL, NULL, OPEN_EXISTING, 0, NULL);
  DWORD length;
  bool read = file != INVALID_HANDLE_VALUE && GetFileType(file) == FILE_TYPE_DISK &&
              ReadFile(file, bytes, (DWORD)size, &length, NULL);
  pl_close(file);
  return read ? (int64_t)length : -1;
}

void pl_folder_list(const char *folder, void (*visit)(void *context, const char *name),
                    void *context) {
  wchar_t pattern[PL_PATH_SIZE + 2];
  WIN32_FIND_DATAW entry;
  HANDLE search = pl_widen(pattern, PL_PATH_SIZE, folder)
                      ? FindFirstFileW(wcscat(pattern, L"\\*"), &entry)
                      : INVALID_HANDLE_VALUE;
  if (search == INVALID_HANDLE_VALUE)
    return;
  do {
    char name[3 * MAX_PATH];
    if (!(entry.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) &&
        pl_narrow(name, sizeof name, entry.cFileName))
      visit(context, name);
  } while (FindNextFileW(search, &entry));
  FindClose(search);
}

bool pl_variable(const char *name, char *value, size_t size) {
  wchar_t wide_name[128], *wide = calloc(size, sizeof *wide);
  DWORD length = wide && pl_widen(wide_name, 128, name)
                     ? GetEnvironmentVariableW(wide_name, wide, (DWORD)size)
                     : 0;
  bool found = length > 0 && length < size && pl_narrow(value, size, wide);
  free(wide);
  return found;
}

static bool user_path(char path[PL_PATH_SIZE], const char *variable, const char *name) {
  char folder[PL_PATH_SIZE];
  return pl_variable(variable, folder, sizeof folder) &&
         snprintf(path, PL_PATH_SIZE, "%s\\Panlens\\%s", folder, name) < PL_PATH_SIZE;
}

bool pl_data_path(char path[PL_PATH_SIZE], const char *name) {
  return user_path(path, "APPDATA", name);
}

bool pl_log_path(char path[PL_PATH_SIZE], const char *name) {
  wchar_t folder[PL_PATH_SIZE];
  if (!user_path(path, "LOCALAPPDATA", "") || !pl_widen(folder, PL_PATH_SIZE, path))
    return false;
  CreateDirectoryW(folder, NULL);
  return user_path(path, "LOCALAPPDATA", name);
}

void pl_file_append(const char *path, const char *text, size_t limit, const char *older) {
  wchar_t from[PL_PATH_SIZE], to[PL_PATH_SIZE];
  if (!pl_widen(from, PL_PATH_SIZE, path) || !pl_widen(to, PL_PATH_SIZE, older))
    return;
  HANDLE file = CreateFileW(from, FILE_APPEND_DATA | FILE_READ_ATTRIBUTES, SHARE_ALL, NULL,
                            OPEN_ALWAYS, FILE_ATTRIBUTE_NORMAL, NULL);
  if (file == INVALID_HANDLE_VALUE)
    return;
  LARGE_INTEGER size;
  bool full = WriteFile(file, text, (DWORD)strlen(text), &(DWORD){0}, NULL) &&
              GetFileSizeEx(file, &size) && (uint64_t)size.QuadPart > limit;
  CloseHandle(file);
  if (full)
    MoveFileExW(from, to, MOVEFILE_REPLACE_EXISTING);
}
