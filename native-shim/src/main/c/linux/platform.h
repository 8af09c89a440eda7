// The constants that core/os.h asks of a system.
#pragma once

#define PL_EXPORT __attribute__((visibility("default")))
#define PL_JAVA_LAUNCHER "bin/java"

#define PL_CLAP_WINDOW_API "x11"
#define PL_VST3_WINDOW_TYPE "X11EmbedWindowID"
#define PL_VST3_ENTER ModuleEntry
#define PL_VST3_LEAVE ModuleExit

enum { PL_LONGEST_SIDE = 16384, PL_PANE_PAINTS = 0 };
