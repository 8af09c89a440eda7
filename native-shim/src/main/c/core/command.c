// The library lies in Panlens.vst3/Contents/<architecture>/, and its runtime and jars in
// Contents/Resources. Panlens.clap is a link to it, or a copy beside Panlens.vst3 or in a folder
// beside the VST3 folder.
// PANLENS_JAVA and PANLENS_CLASSPATH name others, for a library that is not in a bundle.
#include "core/command.h"

#include "core/params.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { MAX_VARIABLE = 1 << 15 };

static const char *const COMMON_OPTIONS[] = {
    "-XX:+UseSerialGC",
    "-XX:-UsePerfData", // would leave a file in /tmp
    "-XX:+DisableAttachMechanism",
    "-XX:+ExitOnOutOfMemoryError",
    "-XX:-CreateCoredumpOnCrash",
    "-XX:-DumpReplayDataOnError", // would leave a file in the working folder
    "-Xshare:auto",
    "-XX:FreqInlineSize=60", // halves the peak of memory while compiling, and costs no speed
    // By default these two reserve 1.2 GB of addresses, too many under `ulimit -v`.
    "-XX:CompressedClassSpaceSize=32m",
    "-XX:ReservedCodeCacheSize=64m",
    "-Dfile.encoding=UTF-8",
};

static const char *const ENGINE_OPTIONS[] = {
    "-Xms80m",
    "-Xmx1g",
    "-Xmn48m", // holds the garbage of loading both networks, which is then not collected
    // A loop that a control brings into use is compiled within two frames.
    "-XX:Tier3MinInvocationThreshold=2",
    // Each hot loop is optimised once, as a whole method, and not also while it runs.
    "-XX:Tier4MinInvocationThreshold=100",
    "-XX:Tier4BackEdgeThreshold=10000000",
    // What only calls those loops, a few times a frame, costs more to optimise than it ever saves.
    "-XX:Tier4CompileThreshold=150000",
    "-XX:Tier4InvocationThreshold=200000",
    "-Djna.platform.library.path=/usr/lib", // or JNA runs ldconfig to find one
    "-Xlog:gc", // there should be none after the warm-up; the log shows any
    // A safepoint makes the audio thread wait for one of normal priority.
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:GuaranteedSafepointInterval=0",
};

static const char *const EDITOR_OPTIONS[] = {"-Xms48m", "-Xmx512m"};

void pl_find_resources(char resources[PL_PATH_SIZE]) {
  static const char *const PLACES[] = {"../Resources", "Panlens.vst3/Contents/Resources",
                                       "../VST3/Panlens.vst3/Contents/Resources"};
  const char *library = pl_library_path(), *slash = strrchr(library, '/');
  int folder = slash ? (int)(slash - library) : 0;
  for (size_t i = 0; i < COUNT(PLACES); i++) {
    char runtime[2 * PL_PATH_SIZE];
    snprintf(resources, PL_PATH_SIZE, "%.*s/%s", folder, library, PLACES[i]);
    snprintf(runtime, sizeof runtime, "%s/runtime", resources);
    if (pl_file_exists(runtime))
      return;
  }
}

__attribute__((format(gnu_printf, 2, 3))) static void add(pl_command *list, const char *format,
                                                          ...) {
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

// An archive of parsed classes holds only for the class path that it was made with. A bundle that
// has one names its jars from its Resources folder, so that the path is the same wherever it lies.
static void add_classes(pl_command *command, const char *resources) {
  char options[2 * PL_PATH_SIZE];
  snprintf(options, sizeof options, "%s/lib/plugin.options", resources);
  if (pl_file_exists(options)) {
    snprintf(command->folder, sizeof command->folder, "%s", resources);
    add(command, "@lib/plugin.options");
  } else {
    add(command, "-cp");
    add(command, "%s/lib/*", resources);
  }
}

pl_command pl_command_for(pl_role role, uint32_t generation) {
  pl_command command = {0}, *list = &command;
  char resources[PL_PATH_SIZE], report[PL_PATH_SIZE], given[MAX_VARIABLE];
  pl_find_resources(resources);

  if (pl_variable("PANLENS_JAVA", given, sizeof given))
    add(list, "%s", given);
  else
    add(list, "%s/runtime/%s", resources, PL_JAVA_LAUNCHER);
  for (size_t i = 0; i < COUNT(COMMON_OPTIONS); i++)
    add(list, "%s", COMMON_OPTIONS[i]);
  for (size_t i = 0; role == PL_ENGINE && i < COUNT(ENGINE_OPTIONS); i++)
    add(list, "%s", ENGINE_OPTIONS[i]);
  for (size_t i = 0; role == PL_EDITOR && i < COUNT(EDITOR_OPTIONS); i++)
    add(list, "%s", EDITOR_OPTIONS[i]);
  if (pl_log_path(report, role == PL_ENGINE ? "engine-crash.log" : "editor-crash.log"))
    add(list, "-XX:ErrorFile=%s", report);
  add(list, "-Dpanlens.library=%s", pl_library_path());
  add(list, "-Dpanlens.fingerprint=%d", PL_FINGERPRINT);
  if (pl_variable("PANLENS_CLASSPATH", given, sizeof given)) {
    add(list, "-Djava.class.path=%s", given);
  } else {
    add(list, "-Djna.boot.library.path=%s/native", resources);
    add(list, "-Dorg.lwjgl.librarypath=%s/native", resources);
    add_classes(list, resources);
  }
  if (role == PL_ENGINE) {
    add(list, "org.panlens.engine.EngineMain");
    add(list, "%u", generation);
  } else {
    add(list, "org.panlens.ui.EditorMain");
  }
  return command;
}

void pl_command_free(pl_command *command) {
  for (size_t i = 0; i < command->count; i++)
    free(command->items[i]);
  free(command->items);
}
