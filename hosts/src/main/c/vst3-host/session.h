// A small VST3 host with one plugin, for `panlens doctor` and the tests.
#pragma once

#include "vst3-host/changes.h"

#include <pthread.h>

typedef struct {
  com_object com; // IHostApplication and IComponentHandler
  const char *name;

  // A call to the host ends the program unless it comes on this thread, and outside a block.
  pthread_t ui_thread;
  bool in_block; // on that thread
  bool locked;   // as Ardour is while it loads a preset: then so does a call to restart

  struct v3_component **component;
  struct v3_audio_processor **processor;
  struct v3_edit_controller **controller;

  bool offline;
  struct v3_process_context timeline; // advanced by each block
  changes changes;                    // for the next block

  // What the plugin has told the host.
  int32_t restarts;   // every flag so far
  char gestures[256]; // a letter each: B(egin), P(erform), E(nd)
  v3_param_id edited;
  double edited_fraction;
} session;

// Makes and initialises the first class of an IPluginFactory, and releases the factory. `name` is
// what the host calls itself. Null on failure.
session *session_open(struct v3_plugin_factory **factory, const char *name);
void session_close(session *host);

bool session_start(session *host, double rate, int32_t longest_block, bool offline);
void session_stop(session *host);

// Processes a block in place, with the changes added since the last.
v3_result session_process(session *host, float *left, float *right, int32_t frames);

// The same with any buses, or none.
v3_result session_process_buses(session *host, struct v3_audio_bus_buffers *in,
                                struct v3_audio_bus_buffers *out, int32_t frames);
