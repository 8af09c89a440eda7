// What the VST3 tests share.
#pragma once

#include "../support/testing.h"
#include "vst3-host/session.h"

void *GetPluginFactory(void);

// For tests that need no sound: the engine and the editor then fail to start, at no cost.
void do_without_java(void);

session *open_host(const char *name);

// Runs each test with a new instance in a host of no known name.
typedef void host_test(session *host);
void run_each(host_test *const tests[]);
#define RUN_EACH(...) run_each((host_test *const[]){__VA_ARGS__, NULL})

pl_plugin *core_of(session *host);

// These name a parameter by its id in the manual, and use plain values.
v3_param_id number_of(const char *id);
double value_of(session *host, const char *id);
void set_value(session *host, const char *id, double value);
void automate(session *host, const char *id, int32_t time, double value);

// Processes one block of silence.
void run_block(session *host);

// The same on a thread of its own.
void run_block_elsewhere(session *host);

// An IBStream in memory that moves at most `step` bytes a call, and holds at most `capacity`.
typedef struct {
  com_object com;
  int32_t step, capacity, size, position;
  uint8_t bytes[1 << 15];
} memory_stream;

struct v3_bstream **stream_new(memory_stream *stream, int32_t step);
struct v3_bstream **stream_rewound(memory_stream *stream);
