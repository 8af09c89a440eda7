// Runs Java's main method in this process. Java 17's own launcher loses every character of a path
// or an argument that is outside the system's code page; program.manifest makes that page UTF-8.
#pragma once

#include <stdbool.h>
#include <wchar.h>

enum { MAX_OPTIONS = 64, PATH_SIZE = 4096 };

typedef struct {
  char *options[MAX_OPTIONS];
  int count;
  void (*on_exit)(int status); // or null
} jvm;

_Noreturn void fail(const wchar_t *format, ...);

// Takes the last part off a path, `times` times.
void go_up(wchar_t *path, int times);

void add_option(jvm *java, const wchar_t *start, const wchar_t *end);

// A path that ends in * stands for the jars in that folder.
void add_class_path(jvm *java, const wchar_t *path);

// Ends the process with the program's status. Without a class, it only starts the JVM.
_Noreturn void run(jvm *java, const wchar_t *runtime, const wchar_t *main_class,
                   wchar_t **arguments);
