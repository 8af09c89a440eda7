#include "core/os.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

bool pl_shared_create(pl_shared *shared, const char *name, size_t size) {
  int handle = memfd_create(name, MFD_CLOEXEC | MFD_ALLOW_SEALING);
  if (handle < 0)
    return false;
  if (ftruncate(handle, (off_t)size) == 0 &&
      fcntl(handle, F_ADD_SEALS, F_SEAL_SHRINK | F_SEAL_GROW | F_SEAL_SEAL) == 0 &&
      pl_shared_map(shared, handle, size))
    return true;
  close(handle);
  return false;
}

bool pl_shared_map(pl_shared *shared, int handle, size_t size) {
  struct stat status;
  if (fstat(handle, &status) != 0 || (size_t)status.st_size != size)
    return false;
  void *base = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, handle, 0);
  if (base == MAP_FAILED)
    return false;
  *shared = (pl_shared){base, size, handle};
  return true;
}

void pl_shared_release(pl_shared *shared) {
  if (!shared->base)
    return;
  munmap(shared->base, shared->size);
  close(shared->handle);
  shared->base = NULL;
}

void pl_make_resident(void *base, size_t size) {
  size_t into_page = (uintptr_t)base % (size_t)getpagesize();
  char *page = (char *)base - into_page;
  // Both may be refused, which costs a few page faults and nothing else.
  madvise(page, size + into_page, MADV_POPULATE_WRITE);
  mlock(page, size + into_page);
}
