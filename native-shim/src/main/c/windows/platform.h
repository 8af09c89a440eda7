// The constants that core/os.h asks of a system.
#pragma once

#define PL_EXPORT __declspec(dllexport)
#define PL_JAVA_LAUNCHER "bin/panlens-java.exe"

#define PL_CLAP_WINDOW_API "win32"
#define PL_VST3_WINDOW_TYPE "HWND"
#define PL_VST3_ENTER InitDll
#define PL_VST3_LEAVE ExitDll

// Windows counts the largest picture against its commit limit, touched or not: 64 MB.
enum { PL_LONGEST_SIDE = 4096, PL_PANE_PAINTS = 1 };
