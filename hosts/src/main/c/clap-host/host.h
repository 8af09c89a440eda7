// A small CLAP host for the tests, the benchmarks and the demo. main.c lists its commands.
#pragma once

#include "clap/preset_abi.h"
#include "system.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stddef.h>

enum { MAX_PARTS = 5, MAX_BLOCK = 1 << 16, MAX_BLOCK_SIZES = 256 };

typedef struct {
  uint64_t frame;
  clap_id id;
  double value;
} change;

typedef struct {
  float *samples; // interleaved stereo
  size_t frames;
} recording;

typedef struct {
  const clap_plugin_t *plugin;
  const clap_plugin_params_t *params;
  const clap_plugin_gui_t *gui;

  // Held around every call that belongs to the plugin's audio thread, and for what follows.
  pthread_mutex_t audio_lock;
  bool active, in_place;
  uint32_t parts;    // how many of the parts' outputs are connected
  bool block_failed; // since the last `run` began
  double rate;
  uint32_t block_sizes[MAX_BLOCK_SIZES], block_size_count;
  change *script;
  size_t script_size, script_at;
  uint64_t frame;      // since the script began
  int64_t song_sample; // on the timeline
} host_state;

extern host_state host;

// A call to the host on a thread that CLAP does not allow ends the program.
typedef enum { OTHER_THREAD, MAIN_THREAD, AUDIO_THREAD } thread_role;
extern _Thread_local thread_role role;

// Each of these that returns text returns why it failed, or null.

// plugin.c
const char *load_plugin(const char *path, bool as_vst3);
const char *load_preset(bool from_file, const char *name);
void unload_plugin(void);
const char *activate(void);
void deactivate(void);
void serve_requests(void);
void flush(const change *changes, size_t count);
uint32_t latency(void);

// state.c
const char *save_state(const char *path);
const char *load_state(const char *path);

// events.c
typedef struct {
  clap_input_events_t list;
  uint32_t count;
  size_t capacity;
  clap_event_param_value_t *events;
} event_list;

void fill_events(event_list *events, const change *changes, size_t count, uint64_t first_frame);
extern const clap_output_events_t printed_events;

// files.c
const char *read_recording(const char *path, recording *audio);
const char *write_file(const char *path, const void *bytes, size_t size);
const char *read_script(const char *path);

// process.c
typedef struct {
  float channels[2][MAX_BLOCK];
} block;

uint32_t block_size(uint64_t number);
// Returns where the output is, and how long the plugin took.
const block *process(block *input, uint32_t frames, int64_t *nanoseconds);
const char *run(const char *in_path, const char *out_path);

// player.c
const char *play(const char *in_path, double seconds_kept, double seconds_traced);
const char *stop(const char *out_path, const char *trace_path);
void print_progress(void);

// editor.c
const char *open_editor(double scale);
const char *open_editor_in(uint64_t parent);
void close_editor(void);
