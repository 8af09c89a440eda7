#include "testing.h"

#include <dirent.h>
#include <string.h>

uint64_t next_random(uint64_t *seed) {
  *seed = *seed * 6364136223846793005u + 1442695040888963407u;
  return *seed ^ *seed >> 32;
}

int index_of(const char *id) {
  int index = 0;
  while (strcmp(pl_params[index].id, id) != 0)
    CHECK(++index < PL_PARAM_COUNT);
  return index;
}

int count_entries(const char *folder) {
  DIR *entries = opendir(folder);
  CHECK(entries);
  int count = 0;
  while (readdir(entries))
    count++;
  closedir(entries);
  return count;
}

int count_children(void) {
  DIR *processes = opendir("/proc");
  CHECK(processes);
  int count = 0;
  for (struct dirent *entry; (entry = readdir(processes));) {
    char path[300], line[512];
    snprintf(path, sizeof path, "/proc/%s/stat", entry->d_name);
    FILE *file = atoi(entry->d_name) ? fopen(path, "re") : NULL;
    if (!file)
      continue;
    // "pid (name) state parent ..."
    if (fgets(line, sizeof line, file))
      count += atoi(strrchr(line, ')') + 3) == getpid();
    fclose(file);
  }
  closedir(processes);
  return count;
}
