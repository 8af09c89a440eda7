#include "linux/handles.h"
#include "support/testing.h"

#include <dirent.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>

const char *this_program(void) {
  return "/proc/self/exe";
}

void set_variable(const char *name, const char *value) {
  setenv(name, value, 1);
}

bool can_shrink(pl_shared *shared) {
  return ftruncate(shared->file, 0) == 0;
}

bool is_resident(const void *address) {
  unsigned char resident;
  uintptr_t page = (uintptr_t)address & -(uintptr_t)getpagesize();
  return mincore((void *)page, 1, &resident) == 0 && resident & 1;
}

// The stand-in editor never looks at it.
uint64_t a_window(void) {
  return 1;
}

void kill_process(int id) {
  CHECK(kill(id, SIGKILL) == 0);
}

// From "pid (name) state parent ...". False if there is no such process.
static bool read_status(int id, char *state, int *parent) {
  char path[64], line[512];
  snprintf(path, sizeof path, "/proc/%d/stat", id);
  FILE *file = fopen(path, "re");
  if (!file)
    return false;
  bool found =
      fgets(line, sizeof line, file) && sscanf(strrchr(line, ')'), ") %c %d", state, parent) == 2;
  fclose(file);
  return found;
}

bool is_running(int id) {
  char state;
  return read_status(id, &state, &(int){0}) && state != 'Z';
}

static int count_entries(const char *folder) {
  DIR *entries = opendir(folder);
  CHECK(entries);
  int count = 0;
  while (readdir(entries))
    count++;
  closedir(entries);
  return count;
}

int count_handles(void) {
  return count_entries("/proc/self/fd");
}

int count_threads(void) {
  return count_entries("/proc/self/task");
}

int count_children(void) {
  DIR *processes = opendir("/proc");
  CHECK(processes);
  int count = 0, parent;
  for (struct dirent *entry; (entry = readdir(processes));)
    count += read_status(atoi(entry->d_name), &(char){0}, &parent) && parent == getpid();
  closedir(processes);
  return count;
}
