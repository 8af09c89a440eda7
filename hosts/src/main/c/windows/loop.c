// A pipe cannot be waited for together with messages, so a thread reads it, a line at a time.
#include "system.h"

#include <stdio.h>
#include <windows.h>

static HANDLE woken, line_wanted, line_came;
static char next_line[1 << 14];
static bool ended;

static DWORD WINAPI read_lines(void *unused) {
  do {
    WaitForSingleObject(line_wanted, INFINITE);
    ended = !fgets(next_line, sizeof next_line, stdin);
    SetEvent(line_came);
  } while (!ended);
  return 0;
}

void start_loop(void) {
  setvbuf(stdout, NULL, _IONBF, 0); // there is no buffering by lines
  woken = CreateEventW(NULL, FALSE, FALSE, NULL);
  line_wanted = CreateEventW(NULL, FALSE, TRUE, NULL);
  line_came = CreateEventW(NULL, FALSE, FALSE, NULL);
  CloseHandle(CreateThread(NULL, 0, read_lines, NULL, 0, NULL));
}

void wake_loop(void) {
  SetEvent(woken);
}

loop_event await_line(char *line, size_t size) {
  DWORD cause = MsgWaitForMultipleObjectsEx(2, (HANDLE[]){line_came, woken}, INFINITE, QS_ALLINPUT,
                                            MWMO_INPUTAVAILABLE);
  MSG message;
  for (int i = 0; i < 64 && PeekMessageW(&message, NULL, 0, 0, PM_REMOVE); i++) {
    TranslateMessage(&message);
    DispatchMessageW(&message);
  }
  if (cause != WAIT_OBJECT_0)
    return WOKEN;
  if (ended)
    return INPUT_ENDED;
  snprintf(line, size, "%s", next_line);
  SetEvent(line_wanted);
  return LINE_CAME;
}
