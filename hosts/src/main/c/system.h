// What the hosts need from a system besides the C library and POSIX threads. linux/ and windows/
// each supply it. A function that returns text returns why it failed, or null.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// ---- library.c ----

const char *open_library(const char *path, void **library);
void *find_symbol(void *library, const char *name);
void close_library(void *library);

// ---- clock.c ----

int64_t now(void); // nanoseconds
void sleep_until(int64_t time);

// Both are for the calling thread. The priority is SCHED_FIFO's.
bool ask_for_priority(int priority);
void pin_to_core(int core);

uint64_t usable_cores(void); // a bit for each

// ---- loop.c: the main thread's ----

void start_loop(void);
void wake_loop(void); // from any thread

// Serves the window until a line of standard input or a wake_loop() comes.
typedef enum { WOKEN, LINE_CAME, INPUT_ENDED } loop_event;
loop_event await_line(char *line, size_t size);

// ---- window.c: one window, which prints "event key NAME" for each key that reaches it ----

const char *create_window(uint32_t width, uint32_t height, uint64_t *id);
void resize_window(uint32_t width, uint32_t height);
void destroy_window(void);
