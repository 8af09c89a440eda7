#include "windows/launch.h"
#include "windows/text.h"

#include <stdio.h>
#include <stdlib.h>

enum { INPUT_STREAM = GIVEN_COUNT, OUTPUT_STREAM, INHERITED_COUNT };
enum { OUTPUT_BUFFER = 1 << 16 };

// The exit status of a child that was killed from here: as if by Ctrl-C, which it cannot get.
#define KILLED ((DWORD)STATUS_CONTROL_C_EXIT)

// With `access` 0, the copy has the original's.
static HANDLE inheritable(HANDLE handle, DWORD access) {
  HANDLE self = GetCurrentProcess(), copy;
  return DuplicateHandle(self, handle, self, &copy, access, TRUE,
                         access ? 0 : DUPLICATE_SAME_ACCESS)
             ? copy
             : NULL;
}

static void give_memory(HANDLE *given, const pl_shared *shared) {
  given[0] = inheritable(shared->section, FILE_MAP_READ | FILE_MAP_WRITE);
  for (int i = 0; i < PL_WAIT_SLOTS; i++)
    given[1 + i] = inheritable(shared->wait_events[i], 0);
}

// Fills in the child's output and what it is to inherit.
static bool prepare(pl_child *child, const pl_launch *launch, HANDLE inherited[INHERITED_COUNT]) {
  HANDLE output;
  if (!pl_channel_create(&child->channel) ||
      !CreatePipe(&child->output, &output, NULL, OUTPUT_BUFFER))
    return false;
  SetNamedPipeHandleState(output, &(DWORD){PIPE_NOWAIT}, NULL, NULL); // or a full pipe stalls it
  inherited[OUTPUT_STREAM] = inheritable(output, 0);
  CloseHandle(output);
  SECURITY_ATTRIBUTES passed_on = {sizeof passed_on, NULL, TRUE};
  inherited[INPUT_STREAM] = CreateFileW(L"NUL", GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE,
                                        &passed_on, OPEN_EXISTING, 0, NULL);
  give_memory(inherited + GIVEN_MEMORY, launch->memory);
  give_memory(inherited + GIVEN_CHANNEL, child->channel.shared);
  inherited[GIVEN_HOST] = inheritable(GetCurrentProcess(), SYNCHRONIZE);
  for (int i = 0; i < INHERITED_COUNT; i++)
    if (!inherited[i] || inherited[i] == INVALID_HANDLE_VALUE)
      return false;
  return true;
}

// Returns an error code.
static DWORD spawn(pl_child *child, const pl_launch *launch, HANDLE inherited[INHERITED_COUNT]) {
  SIZE_T size = 0;
  InitializeProcThreadAttributeList(NULL, 1, 0, &size);
  STARTUPINFOEXW start = {{.cb = sizeof start,
                           .dwFlags = STARTF_USESTDHANDLES | STARTF_FORCEOFFFEEDBACK,
                           .hStdInput = inherited[INPUT_STREAM],
                           .hStdOutput = inherited[OUTPUT_STREAM],
                           .hStdError = inherited[OUTPUT_STREAM]},
                          malloc(size)};
  wchar_t program[PL_PATH_SIZE], folder[PL_PATH_SIZE];
  wchar_t *line = pl_command_line_for(launch), *environment = pl_environment_for(launch, inherited);
  DWORD error = ERROR_NOT_ENOUGH_MEMORY;
  if (line && environment && start.lpAttributeList &&
      InitializeProcThreadAttributeList(start.lpAttributeList, 1, 0, &size)) {
    // Drawing in software must not hold up anyone's audio.
    DWORD flags = DETACHED_PROCESS | CREATE_UNICODE_ENVIRONMENT | EXTENDED_STARTUPINFO_PRESENT |
                  (launch->role == PL_EDITOR ? BELOW_NORMAL_PRIORITY_CLASS : NORMAL_PRIORITY_CLASS);
    PROCESS_INFORMATION made;
    if (pl_widen(program, PL_PATH_SIZE, *launch->arguments) &&
        (launch->folder ? pl_widen(folder, PL_PATH_SIZE, launch->folder)
                        : GetSystemDirectoryW(folder, PL_PATH_SIZE) > 0) &&
        UpdateProcThreadAttribute(start.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST,
                                  inherited, sizeof(HANDLE[INHERITED_COUNT]), NULL, NULL) &&
        CreateProcessW(program, line, NULL, NULL, TRUE, flags, environment, folder,
                       &start.StartupInfo, &made)) {
      CloseHandle(made.hThread);
      child->process = child->channel.other_process = made.hProcess;
      child->id = made.dwProcessId;
    }
    error = child->process ? ERROR_SUCCESS : GetLastError();
    DeleteProcThreadAttributeList(start.lpAttributeList);
  }
  free(start.lpAttributeList);
  free(environment);
  free(line);
  return error;
}

// The job ends even a frozen child with the host, and spares the user a dialog if it crashes. One
// that cannot be put in a job still ends when it sees that the host is gone.
static void tie_to_host(pl_child *child) {
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                     JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE |
                                                     JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION};
  child->job = CreateJobObjectW(NULL, NULL);
  if (child->job && SetInformationJobObject(child->job, JobObjectExtendedLimitInformation, &limits,
                                            sizeof limits))
    AssignProcessToJobObject(child->job, child->process);
}

// Windows slows a process that has no window and makes no sound, and coarsens its timers.
static void exempt_from_throttling(HANDLE process) {
  enum { POWER_THROTTLING = 4, EXECUTION_SPEED = 1, IGNORE_TIMER_RESOLUTION = 4 };
  BOOL(WINAPI * set)
  (HANDLE, int, void *, DWORD) =
      (void *)GetProcAddress(GetModuleHandleW(L"kernel32.dll"), "SetProcessInformation");
  struct {
    ULONG version, controlled, switched_on;
  } state = {1, EXECUTION_SPEED | IGNORE_TIMER_RESOLUTION, 0};
  if (set && !set(process, POWER_THROTTLING, &state, sizeof state)) {
    state.controlled = EXECUTION_SPEED; // all that Windows 10 knows
    set(process, POWER_THROTTLING, &state, sizeof state);
  }
}

static void describe(DWORD error, char *text, size_t size) {
  wchar_t wide[256];
  DWORD flags =
      FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK;
  if (!FormatMessageW(flags, NULL, error, 0, wide, 256, NULL) || !pl_narrow(text, size, wide))
    snprintf(text, size, "error %lu", error);
}

pl_child *pl_child_start(const pl_launch *launch, char *cause, size_t cause_size) {
  HANDLE inherited[INHERITED_COUNT] = {0};
  pl_child *child = calloc(1, sizeof *child);
  DWORD error = child && prepare(child, launch, inherited) ? spawn(child, launch, inherited)
                                                           : ERROR_NO_SYSTEM_RESOURCES;
  for (int i = 0; i < INHERITED_COUNT; i++)
    pl_close(inherited[i]);
  if (error) {
    describe(error, cause, cause_size);
    if (child)
      pl_child_free(child);
    return NULL;
  }
  tie_to_host(child);
  if (launch->role == PL_ENGINE)
    exempt_from_throttling(child->process);
  return child;
}

int pl_child_id(const pl_child *child) {
  return (int)child->id;
}

pl_channel *pl_child_channel(pl_child *child) {
  return &child->channel;
}

size_t pl_child_output(pl_child *child, char *text, size_t size) {
  DWORD waiting, taken;
  return PeekNamedPipe(child->output, NULL, 0, NULL, &waiting, NULL) && waiting &&
                 ReadFile(child->output, text, waiting < size ? waiting : (DWORD)size, &taken, NULL)
             ? taken
             : 0;
}

// Task Manager's kill leaves the status 1, as a failure does, and so counts as one.
pl_exit pl_child_stop(pl_child *child) {
  TerminateProcess(child->process, KILLED); // refused if it has ended
  DWORD status;
  if (WaitForSingleObject(child->process, 5000) != WAIT_OBJECT_0 ||
      !GetExitCodeProcess(child->process, &status))
    return (pl_exit){(int)KILLED, true, "it does not end"};
  pl_exit ending = {(int)status, status == KILLED, "killed"};
  if (!ending.killed)
    snprintf(ending.text, sizeof ending.text,
             ending.status < 0 ? "exception %#lx" : "exit status %lu", status);
  return ending;
}

void pl_child_free(pl_child *child) {
  pl_shared_free(child->channel.shared);
  pl_close(child->output);
  pl_close(child->process);
  pl_close(child->job);
  free(child);
}
