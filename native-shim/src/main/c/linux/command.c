// The library lies at Panlens.vst3/Contents/<architecture>/Panlens.so, and Panlens.clap is a link
// to it or a copy beside Panlens.vst3. Its runtime and jars are in Contents/Resources.
// PANLENS_JAVA and PANLENS_CLASSPATH name others, for a library that is not in a bundle.
#include "linux/command.h"

#include "core/params.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

static const char *const COMMON_OPTIONS[] = {
    "-XX:+UseSerialGC",
    "-XX:-UsePerfData", // would leave a file in /tmp
    "-XX:+DisableAttachMechanism",
    "-XX:+ExitOnOutOfMemoryError",
    "-XX:-CreateCoredumpOnCrash",
    "-Xshare:auto",
    "-Xms16m",
    "-Xmx1g",
    "-Dfile.encoding=UTF-8",
};

static const char *const ENGINE_OPTIONS[] = {
    "-Xmn8m",
    "-XX:FreqInlineSize=60", // halves the peak of memory while compiling, and costs no speed
    "-Djna.platform.library.path=/usr/lib", // or JNA runs ldconfig to find one
    "-Xlog:gc", // there should be none after the warm-up; the log shows any
    // A safepoint makes the audio thread wait for one of normal priority.
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:GuaranteedSafepointInterval=0",
};

// What the user or the host has set for other programs, and could keep a JVM from starting.
static const char *const IGNORED_VARIABLES[] = {
    "JAVA_TOOL_OPTIONS=", "_JAVA_OPTIONS=",   "JDK_JAVA_OPTIONS=", "CLASSPATH=",
    "LD_PRELOAD=",        "LD_LIBRARY_PATH=", "LC_ALL=",           "MALLOC_",
};

static char library[PATH_MAX];

// At load, because the host may have given a relative path and then change its directory.
__attribute__((constructor)) static void find_library(void) {
  Dl_info info;
  if (!dladdr(library, &info) || !realpath(info.dli_fname, library))
    library[0] = '\0';
}

static void find_resources(char resources[PATH_MAX]) {
  static const char *const PLACES[] = {"../Resources", "Panlens.vst3/Contents/Resources"};
  const char *slash = strrchr(library, '/');
  int folder = slash ? (int)(slash - library) : 0;
  for (size_t i = 0; i < COUNT(PLACES); i++) {
    char runtime[2 * PATH_MAX];
    snprintf(resources, PATH_MAX, "%.*s/%s", folder, library, PLACES[i]);
    snprintf(runtime, sizeof runtime, "%s/runtime", resources);
    if (access(runtime, F_OK) == 0)
      return;
  }
}

__attribute__((format(printf, 2, 3))) static void add(pl_strings *list, const char *format, ...) {
  char **items = realloc(list->items, (list->count + 2) * sizeof *items);
  if (!items) {
    list->failed = true;
    return;
  }
  list->items = items;
  va_list arguments;
  va_start(arguments, format);
  if (vasprintf(&items[list->count], format, arguments) >= 0)
    list->count++;
  else
    list->failed = true;
  va_end(arguments);
  items[list->count] = NULL;
}

static void add_arguments(pl_strings *list, pl_role role, uint32_t generation) {
  char resources[PATH_MAX], report[PL_PATH_SIZE];
  find_resources(resources);
  const char *java = getenv("PANLENS_JAVA"), *classpath = getenv("PANLENS_CLASSPATH");

  if (java)
    add(list, "%s", java);
  else
    add(list, "%s/runtime/bin/java", resources);
  for (size_t i = 0; i < COUNT(COMMON_OPTIONS); i++)
    add(list, "%s", COMMON_OPTIONS[i]);
  for (size_t i = 0; role == PL_ENGINE && i < COUNT(ENGINE_OPTIONS); i++)
    add(list, "%s", ENGINE_OPTIONS[i]);
  if (pl_log_path(report, role == PL_ENGINE ? "engine-crash.log" : "editor-crash.log"))
    add(list, "-XX:ErrorFile=%s", report);
  add(list, "-Dpanlens.library=%s", library);
  add(list, "-Dpanlens.fingerprint=%d", PL_FINGERPRINT);
  if (classpath) {
    add(list, "-Djava.class.path=%s", classpath);
  } else {
    add(list, "-Djna.boot.library.path=%s/native", resources);
    add(list, "-Dorg.lwjgl.librarypath=%s/native", resources);
    add(list, "-cp");
    add(list, "%s/lib/*", resources);
  }
  if (role == PL_ENGINE) {
    add(list, "org.panlens.shim.engine.EngineMain");
    add(list, "%u", generation);
  } else {
    add(list, "org.panlens.ui.EditorMain");
  }
}

static bool is_ignored(const char *variable) {
  for (size_t i = 0; i < COUNT(IGNORED_VARIABLES); i++)
    if (strncmp(variable, IGNORED_VARIABLES[i], strlen(IGNORED_VARIABLES[i])) == 0)
      return true;
  return false;
}

bool pl_command_make(pl_command *command, pl_role role, uint32_t generation) {
  *command = (pl_command){0};
  add_arguments(&command->arguments, role, generation);
  for (char **variable = environ; variable && *variable; variable++)
    if (!is_ignored(*variable))
      add(&command->environment, "%s", *variable);
  // Under any other encoding a JVM cannot open every path, its own included.
  add(&command->environment, "LC_ALL=C.UTF-8");
  add(&command->environment, "MALLOC_ARENA_MAX=2");
  // The compiler's working memory then goes back to the system when it is done.
  if (role == PL_ENGINE)
    add(&command->environment, "MALLOC_MMAP_THRESHOLD_=30000");
  return !command->arguments.failed && !command->environment.failed;
}

static void free_strings(pl_strings *list) {
  for (size_t i = 0; i < list->count; i++)
    free(list->items[i]);
  free(list->items);
}

void pl_command_free(pl_command *command) {
  free_strings(&command->arguments);
  free_strings(&command->environment);
}
