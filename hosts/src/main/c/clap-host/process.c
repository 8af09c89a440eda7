// One block through the plugin, and a file through it as fast as it will go.
#include "clap-host/host.h"

#include <errno.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

uint32_t block_size(uint64_t number) {
  return host.block_sizes[number % host.block_size_count];
}

static const clap_input_events_t *due_events(uint32_t frames) {
  static event_list events;
  size_t first = host.script_at;
  while (host.script_at < host.script_size &&
         host.script[host.script_at].frame < host.frame + frames)
    host.script_at++;
  fill_events(&events, host.script + first, host.script_at - first, host.frame);
  return &events.list;
}

static block parts[MAX_PARTS];

const block *process(block *input, uint32_t frames, int64_t *nanoseconds) {
  static block apart;
  pthread_mutex_lock(&host.audio_lock);
  block *output = host.in_place || !host.active ? input : &apart;
  clap_audio_buffer_t in = {(float *[]){input->channels[0], input->channels[1]}, NULL, 2, 0, 0};
  float *channels[1 + MAX_PARTS][2];
  clap_audio_buffer_t out[1 + MAX_PARTS];
  for (uint32_t port = 0; port <= host.parts; port++) {
    for (int c = 0; c < 2; c++)
      channels[port][c] = (port == 0 ? output : &parts[port - 1])->channels[c];
    out[port] = (clap_audio_buffer_t){channels[port], NULL, 2, 0, 0};
  }
  clap_event_transport_t transport = {
      {sizeof transport, 0, CLAP_CORE_EVENT_SPACE_ID, CLAP_EVENT_TRANSPORT, 0},
      .flags = CLAP_TRANSPORT_HAS_SECONDS_TIMELINE | CLAP_TRANSPORT_IS_PLAYING,
      .song_pos_seconds = llround((double)host.song_sample / host.rate * CLAP_SECTIME_FACTOR)};
  clap_process_t call = {
      -1, frames, &transport, &in, out, 1, 1 + host.parts, due_events(frames), &printed_events};

  thread_role before = role;
  role = AUDIO_THREAD;
  int64_t began = now();
  if (host.active && host.plugin->process(host.plugin, &call) == CLAP_PROCESS_ERROR)
    host.block_failed = true;
  *nanoseconds = now() - began;
  role = before;
  host.frame += frames;
  host.song_sample += frames;
  pthread_mutex_unlock(&host.audio_lock);
  return output;
}

static void stream(FILE *in, FILE *out) {
  static float frames[MAX_BLOCK][2], written[MAX_BLOCK * 2 * (1 + MAX_PARTS)];
  static block input;
  for (uint64_t number = 0; !feof(in) && !ferror(in) && !ferror(out); number++) {
    uint32_t count = fread(frames, sizeof *frames, block_size(number), in);
    for (uint32_t i = 0; i < 2 * count; i++)
      input.channels[i % 2][i / 2] = frames[i / 2][i % 2];
    const block *output = process(&input, count, &(int64_t){0});
    float *sample = written;
    for (uint32_t i = 0; i < count; i++)
      for (uint32_t c = 0; c < 2 * (1 + host.parts); c++)
        *sample++ = (c < 2 ? output : &parts[c / 2 - 1])->channels[c % 2][i];
    fwrite(written, sizeof *written, sample - written, out);
  }
}

const char *run(const char *in_path, const char *out_path) {
  if (!host.active)
    return "the plugin is not active";
  FILE *in = fopen(in_path, "rb"), *out = in ? fopen(out_path, "wb") : NULL;
  host.block_failed = false;
  if (out)
    stream(in, out);
  bool done = out && !ferror(in) && !ferror(out) && fflush(out) == 0;
  const char *failure = done ? NULL : strerror(errno);
  if (done && host.block_failed)
    failure = "the plugin could not process the sound";
  if (in)
    fclose(in);
  if (out)
    fclose(out);
  return failure;
}
