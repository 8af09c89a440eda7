// Audio files are raw: interleaved stereo floats in the machine's byte order.
#include "clap-host/host.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char *read_recording(const char *path, recording *audio) {
  FILE *file = fopen(path, "rb");
  if (!file)
    return strerror(errno);
  fseek(file, 0, SEEK_END);
  long size = ftell(file);
  rewind(file);
  audio->samples = size > 0 ? malloc(size) : NULL;
  audio->frames = audio->samples ? fread(audio->samples, 1, size, file) / sizeof(float[2]) : 0;
  fclose(file);
  if (audio->frames)
    return NULL;
  free(audio->samples);
  return "there is no audio in the file";
}

const char *write_file(const char *path, const void *bytes, size_t size) {
  FILE *file = fopen(path, "wb");
  if (!file)
    return strerror(errno);
  bool written = fwrite(bytes, 1, size, file) == size;
  return fclose(file) == 0 && written ? NULL : strerror(errno);
}

const char *read_script(const char *path) {
  FILE *file = fopen(path, "r");
  if (!file)
    return strerror(errno);
  change next, *script = NULL;
  size_t size = 0, capacity = 0;
  while (fscanf(file, "%" SCNu64 " %u %lf", &next.frame, &next.id, &next.value) == 3 &&
         (size == 0 || next.frame >= script[size - 1].frame)) {
    if (size == capacity && !(script = realloc(script, (capacity = 2 * size + 64) * sizeof next)))
      abort();
    script[size++] = next;
  }
  bool whole = feof(file);
  fclose(file);
  if (!whole) {
    free(script);
    return "a script's lines are FRAME ID VALUE, in the order of time";
  }
  pthread_mutex_lock(&host.audio_lock);
  free(host.script);
  host.script = script;
  host.script_size = size;
  host.script_at = host.frame = 0;
  pthread_mutex_unlock(&host.audio_lock);
  return NULL;
}
