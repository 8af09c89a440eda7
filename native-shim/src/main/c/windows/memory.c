#include "windows/handles.h"

#include <stdlib.h>
#include <string.h>

enum { PAGE = 4096, HIGH_RESOLUTION_TIMER = 2 };

void *pl_pages_create(size_t size) {
  return VirtualAlloc(NULL, size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
}

void pl_pages_free(void *base, size_t size) {
  (void)size;
  if (base)
    VirtualFree(base, 0, MEM_RELEASE);
}

void pl_make_resident(void *base, size_t size) {
  // Adding nothing makes a page writable without changing what another thread has written.
  for (uintptr_t at = (uintptr_t)base; at < (uintptr_t)base + size; at = (at | (PAGE - 1)) + 1)
    atomic_fetch_add((volatile _Atomic uint8_t *)at, 0);
  VirtualLock(base, size); // refused beyond the least working set, which is the host's to choose
}

// An ordinary timer, like a wait's own timeout, ticks every 15.6 ms.
static HANDLE create_timer(void) {
  return CreateWaitableTimerExW(NULL, NULL, HIGH_RESOLUTION_TIMER, TIMER_ALL_ACCESS)
             ?: CreateWaitableTimerW(NULL, FALSE, NULL);
}

// It owns the handles even if it fails. A view longer than its section is refused.
static pl_shared *share(HANDLE section, const HANDLE wait_events[PL_WAIT_SLOTS], size_t size) {
  pl_shared *shared = malloc(sizeof *shared);
  if (!shared) {
    pl_close(section);
    for (int i = 0; i < PL_WAIT_SLOTS; i++)
      pl_close(wait_events[i]);
    return NULL;
  }
  *shared = (pl_shared){.size = size, .section = section};
  shared->base = section ? MapViewOfFile(section, FILE_MAP_WRITE, 0, 0, size) : NULL;
  bool whole = shared->base;
  for (int i = 0; i < PL_WAIT_SLOTS; i++) {
    shared->wait_events[i] = wait_events[i];
    shared->timers[i] = create_timer();
    whole &= shared->wait_events[i] && shared->timers[i];
  }
  if (whole)
    return shared;
  pl_shared_free(shared);
  return NULL;
}

pl_shared *pl_shared_create(const char *name, size_t size) {
  (void)name;
  HANDLE wait_events[PL_WAIT_SLOTS];
  for (int i = 0; i < PL_WAIT_SLOTS; i++)
    wait_events[i] = CreateEventW(NULL, FALSE, FALSE, NULL);
  return share(CreateFileMappingW(INVALID_HANDLE_VALUE, NULL, PAGE_READWRITE, (DWORD)(size >> 32),
                                  (DWORD)size, NULL),
               wait_events, size);
}

static HANDLE copy_of_given(int which) {
  HANDLE self = GetCurrentProcess(), given = pl_given(which), copy;
  return given && DuplicateHandle(self, given, self, &copy, 0, FALSE, DUPLICATE_SAME_ACCESS) ? copy
                                                                                             : NULL;
}

pl_shared *pl_given_memory(int first, size_t size) {
  HANDLE wait_events[PL_WAIT_SLOTS];
  for (int i = 0; i < PL_WAIT_SLOTS; i++)
    wait_events[i] = copy_of_given(first + 1 + i);
  return share(copy_of_given(first), wait_events, size);
}

pl_shared *pl_parent_memory(size_t size) {
  return pl_given_memory(GIVEN_MEMORY, size);
}

void *pl_shared_base(const pl_shared *shared) {
  return shared->base;
}

// With no forks, there is no other process to part from.
void pl_shared_renew(pl_shared *shared) {
  memset(shared->base, 0, shared->size);
}

void pl_shared_free(pl_shared *shared) {
  if (!shared)
    return;
  if (shared->base)
    UnmapViewOfFile(shared->base);
  pl_close(shared->section);
  for (int i = 0; i < PL_WAIT_SLOTS; i++) {
    pl_close(shared->wait_events[i]);
    pl_close(shared->timers[i]);
  }
  free(shared);
}

// An event stays set until it is waited for, so a change just after the test is not lost.
void pl_sleep_on(pl_shared *shared, int slot, _Atomic uint32_t *word, uint32_t expected,
                 int64_t nanoseconds) {
  LARGE_INTEGER due = {.QuadPart = -(nanoseconds / 100)}; // negative for a time from now
  HANDLE awaited[] = {shared->wait_events[slot], shared->timers[slot]};
  if (*word == expected && due.QuadPart < 0 &&
      SetWaitableTimer(awaited[1], &due, 0, NULL, NULL, FALSE))
    WaitForMultipleObjects(2, awaited, FALSE, INFINITE);
}

void pl_wake(pl_shared *shared, int slot, _Atomic uint32_t *word) {
  (void)word;
  SetEvent(shared->wait_events[slot]);
}
