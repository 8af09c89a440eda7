#include "core/jvm.h"

#include "core/command.h"
#include "core/log.h"

#include <string.h>

// What the user or the host has set for other programs, and could keep a JVM from starting.
static const char *const IGNORED_VARIABLES[] = {"JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS",
                                                "JDK_JAVA_OPTIONS", "CLASSPATH", NULL};

pl_child *pl_jvm_start(pl_role role, pl_shared *memory, uint32_t generation) {
  char cause[256] = "memory is short";
  pl_command command = pl_command_for(role, generation);
  pl_launch launch = {role, (const char *const *)command.items, IGNORED_VARIABLES, memory,
                      *command.folder ? command.folder : NULL};
  pl_child *child = command.failed ? NULL : pl_child_start(&launch, cause, sizeof cause);
  if (!child)
    pl_log("cannot start %s: %s", command.count ? *command.items : "Java", cause);
  pl_command_free(&command);
  return child;
}

void pl_jvm_relay(pl_child *child, pl_role role) {
  char text[8192], *rest;
  text[pl_child_output(child, text, sizeof text - 1)] = '\0';
  for (char *line = strtok_r(text, "\r\n", &rest); line; line = strtok_r(NULL, "\r\n", &rest))
    pl_log("%s %d: %s", role == PL_ENGINE ? "engine" : "editor", pl_child_id(child), line);
}

pl_exit pl_jvm_end(pl_child **child, pl_role role) {
  pl_exit ending = pl_child_stop(*child);
  pl_jvm_relay(*child, role);
  pl_child_free(*child);
  *child = NULL;
  return ending;
}
