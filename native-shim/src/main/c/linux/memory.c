#include "linux/handles.h"

#include <fcntl.h>
#include <linux/futex.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

static void *map(void *at, size_t size, int file) {
  int flags = (at ? MAP_FIXED : 0) | (file < 0 ? MAP_PRIVATE | MAP_ANONYMOUS : MAP_SHARED);
  void *base = mmap(at, size, PROT_READ | PROT_WRITE, flags, file, 0);
  return base == MAP_FAILED ? NULL : base;
}

void *pl_pages_create(size_t size) {
  return map(NULL, size, -1);
}

void pl_pages_free(void *base, size_t size) {
  if (base)
    munmap(base, size);
}

void pl_make_resident(void *base, size_t size) {
  size_t into_page = (uintptr_t)base % (size_t)getpagesize();
  char *page = (char *)base - into_page;
  // Both may be refused, which costs a few page faults and nothing else.
  madvise(page, size + into_page, MADV_POPULATE_WRITE);
  mlock(page, size + into_page);
}

static int sealed_file(const char *name, size_t size) {
  int file = memfd_create(name, MFD_CLOEXEC | MFD_ALLOW_SEALING);
  if (file < 0 || (ftruncate(file, (off_t)size) == 0 &&
                   fcntl(file, F_ADD_SEALS, F_SEAL_SHRINK | F_SEAL_GROW | F_SEAL_SEAL) == 0))
    return file;
  close(file);
  return -1;
}

static pl_shared *share(int file, const char *name, size_t size) {
  pl_shared *shared = file < 0 ? NULL : malloc(sizeof *shared);
  void *base = shared ? map(NULL, size, file) : NULL;
  if (base) {
    *shared = (pl_shared){base, size, name, file};
    return shared;
  }
  free(shared);
  if (file >= 0)
    close(file);
  return NULL;
}

pl_shared *pl_shared_create(const char *name, size_t size) {
  return share(sealed_file(name, size), name, size);
}

pl_shared *pl_parent_memory(size_t size) {
  struct stat status;
  bool fits = fstat(CHILD_MEMORY, &status) == 0 && (size_t)status.st_size >= size;
  return fits ? share(CHILD_MEMORY, "", size) : NULL;
}

void *pl_shared_base(const pl_shared *shared) {
  return shared->base;
}

// Without a new file the memory is private, and no child can be started with it.
void pl_shared_renew(pl_shared *shared) {
  close(shared->file);
  shared->file = sealed_file(shared->name, shared->size);
  map(shared->base, shared->size, shared->file);
}

void pl_shared_free(pl_shared *shared) {
  if (!shared)
    return;
  munmap(shared->base, shared->size);
  close(shared->file);
  free(shared);
}

// A futex needs only the word.
void pl_sleep_on(pl_shared *shared, int slot, _Atomic uint32_t *word, uint32_t expected,
                 int64_t nanoseconds) {
  (void)shared, (void)slot;
  struct timespec timeout = {nanoseconds / PL_SECOND, nanoseconds % PL_SECOND};
  syscall(SYS_futex, word, FUTEX_WAIT, expected, &timeout, NULL, 0);
}

void pl_wake(pl_shared *shared, int slot, _Atomic uint32_t *word) {
  (void)shared, (void)slot;
  syscall(SYS_futex, word, FUTEX_WAKE, 1, NULL, NULL, 0);
}
