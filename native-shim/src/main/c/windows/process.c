#include "windows/handles.h"
#include "windows/text.h"

#include <avrt.h>
#include <stdlib.h>
#include <string.h>

int64_t pl_now(void) {
  LARGE_INTEGER ticks, rate;
  QueryPerformanceCounter(&ticks);
  QueryPerformanceFrequency(&rate);
  return ticks.QuadPart / rate.QuadPart * PL_SECOND +
         ticks.QuadPart % rate.QuadPart * PL_SECOND / rate.QuadPart;
}

int pl_process_id(void) {
  return (int)GetCurrentProcessId();
}

bool pl_program_starts_with(const char *text) {
  wchar_t wide[PL_PATH_SIZE];
  char path[PL_PATH_SIZE];
  if (!GetModuleFileNameW(NULL, wide, PL_PATH_SIZE) || !pl_narrow(path, sizeof path, wide))
    return false;
  const char *slash = strrchr(path, '\\');
  return _strnicmp(slash ? slash + 1 : path, text, strlen(text)) == 0;
}

uintptr_t pl_thread_id(void) {
  return GetCurrentThreadId();
}

uint32_t pl_forks(void) {
  return 0;
}

// No call tells whether a thread is under the multimedia scheduler, and every user may join it.
int pl_thread_priority(void) {
  return 1;
}

bool pl_follow_priority(int priority) {
  static _Thread_local HANDLE task;
  if (task)
    AvRevertMmThreadCharacteristics(task);
  task = NULL;
  if (priority <= 0)
    return SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_NORMAL);
  task = AvSetMmThreadCharacteristicsW(L"Pro Audio", &(DWORD){0});
  // The scheduler's service may be off, or have all the threads that it takes.
  return task || SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_TIME_CRITICAL);
}

HANDLE pl_given(int which) {
  char list[GIVEN_COUNT * 24], *next = list;
  if (!pl_variable(GIVEN_VARIABLE, list, sizeof list))
    return NULL;
  uintptr_t value = 0;
  for (int i = 0; i <= which; i++)
    value = strtoull(next, &next, 10);
  return (HANDLE)value;
}

HMODULE pl_module(void) {
  HMODULE module = NULL;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS |
                         GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                     (LPCWSTR)pl_module, &module);
  return module;
}
