#include "support/testing.h"
#include "windows/handles.h"
#include "windows/text.h"

#include <psapi.h>
#include <tlhelp32.h>

const char *this_program(void) {
  return pl_library_path();
}

void set_variable(const char *name, const char *value) {
  wchar_t wide_name[128], wide[PL_PATH_SIZE];
  CHECK(pl_widen(wide_name, 128, name) && pl_widen(wide, PL_PATH_SIZE, value));
  CHECK(_wputenv_s(wide_name, wide) == 0);
}

// A section's size is fixed when it is made.
bool can_shrink(pl_shared *shared) {
  return SetEndOfFile(shared->section);
}

bool is_resident(const void *address) {
  PSAPI_WORKING_SET_EX_INFORMATION page = {.VirtualAddress = (void *)address};
  return QueryWorkingSetEx(GetCurrentProcess(), &page, sizeof page) && page.VirtualAttributes.Valid;
}

uint64_t a_window(void) {
  static HWND window;
  if (!window)
    window = CreateWindowW(L"Static", L"", 0, 0, 0, 0, 0, HWND_MESSAGE, NULL, NULL, NULL);
  return (uintptr_t)window;
}

void kill_process(int id) {
  HANDLE process = OpenProcess(PROCESS_TERMINATE, FALSE, id);
  CHECK(TerminateProcess(process, 1));
  CloseHandle(process);
}

bool is_running(int id) {
  HANDLE process = OpenProcess(SYNCHRONIZE, FALSE, id);
  bool running = process && WaitForSingleObject(process, 0) == WAIT_TIMEOUT;
  pl_close(process);
  return running;
}

// Handles are small multiples of four. Wine's GetProcessHandleCount() always says 0.
int count_handles(void) {
  int count = 0;
  for (uintptr_t handle = 4; handle < 4 * 1024; handle += 4)
    count += GetHandleInformation((HANDLE)handle, &(DWORD){0});
  return count;
}

static void take_census(int *threads, int *children) {
  HANDLE processes = CreateToolhelp32Snapshot(TH32CS_SNAPPROCESS, 0);
  PROCESSENTRY32W process = {.dwSize = sizeof process};
  for (bool more = Process32FirstW(processes, &process); more;
       more = Process32NextW(processes, &process)) {
    if (process.th32ProcessID == GetCurrentProcessId())
      *threads = (int)process.cntThreads;
    // Wine starts its console and its desktop as children of the first program to need them.
    *children += process.th32ParentProcessID == GetCurrentProcessId() &&
                 wcsstr(process.szExeFile, L"_test.exe");
  }
  CloseHandle(processes);
}

int count_threads(void) {
  int threads = 0;
  take_census(&threads, &(int){0});
  return threads;
}

int count_children(void) {
  int children = 0;
  take_census(&(int){0}, &children);
  return children;
}
