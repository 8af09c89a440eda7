#include "system.h"

#include <windows.h>

#include <avrt.h>

enum { HIGH_RESOLUTION_TIMER = 2 };

int64_t now(void) {
  LARGE_INTEGER ticks, rate;
  QueryPerformanceCounter(&ticks);
  QueryPerformanceFrequency(&rate);
  return (int64_t)((__int128)ticks.QuadPart * 1000000000 / rate.QuadPart);
}

void sleep_until(int64_t time) {
  HANDLE timer = CreateWaitableTimerExW(NULL, NULL, HIGH_RESOLUTION_TIMER, TIMER_ALL_ACCESS);
  LARGE_INTEGER due = {.QuadPart = (now() - time) / 100}; // negative for a time from now
  if (due.QuadPart < 0 && SetWaitableTimer(timer, &due, 0, NULL, NULL, FALSE))
    WaitForSingleObject(timer, INFINITE);
  CloseHandle(timer);
}

bool ask_for_priority(int priority) {
  return AvSetMmThreadCharacteristicsW(L"Pro Audio", &(DWORD){0});
}

void pin_to_core(int core) {
  SetThreadAffinityMask(GetCurrentThread(), (DWORD_PTR)1 << core);
}

uint64_t usable_cores(void) {
  DWORD_PTR cores = 0;
  GetProcessAffinityMask(GetCurrentProcess(), &cores, &(DWORD_PTR){0});
  return cores;
}
