// panlens.exe, the command. dist/src/main/bin/panlens does the same on Linux, and gives the reasons
// for the tuning.
#include "embedded_jvm.h"

#include <stdlib.h>
#include <windows.h>

#define RESOURCES L"\\Panlens.vst3\\Contents\\Resources"

static const wchar_t *const OPTIONS[] = {
    L"-XX:+UseSerialGC",
    L"-Xmn4m",
    L"-XX:Tier4MinInvocationThreshold=20",
    L"-XX:Tier4BackEdgeThreshold=10000000",
    L"-XX:FreqInlineSize=35",
    L"-XX:-UsePerfData",
    L"-XX:-DumpReplayDataOnError",
    L"-XX:-CreateCoredumpOnCrash",
    L"-Dfile.encoding=UTF-8",
    L"-Dsun.stdout.encoding=UTF-8",
    L"-Dsun.stderr.encoding=UTF-8",
};

static UINT console_page;

static void restore_console(void) {
  if (console_page)
    SetConsoleOutputCP(console_page);
}

static void on_java_exit(int status) {
  (void)status;
  restore_console();
}

static bool has_runtime(const wchar_t *resources, wchar_t runtime[PATH_SIZE]) {
  wcscat(wcscpy(runtime, resources), L"\\runtime");
  return GetFileAttributesW(runtime) != INVALID_FILE_ATTRIBUTES;
}

// This program's bin folder is in the bundle's resources, or beside the bundle as in the archive.
// Otherwise the bundle is where the installer puts it.
static void find_bundle(wchar_t resources[PATH_SIZE], wchar_t runtime[PATH_SIZE]) {
  GetModuleFileNameW(NULL, resources, PATH_SIZE / 2);
  go_up(resources, 2);
  if (has_runtime(resources, runtime) || has_runtime(wcscat(resources, RESOURCES), runtime))
    return;
  ExpandEnvironmentStringsW(L"%CommonProgramFiles%\\VST3" RESOURCES, resources, PATH_SIZE / 2);
  if (!has_runtime(resources, runtime))
    fail(L"cannot find Panlens.vst3; unpack the whole archive, or install Panlens again");
}

int wmain(int count, wchar_t **arguments) {
  console_page = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  atexit(restore_console);
  _wputenv(L"JAVA_TOOL_OPTIONS=");
  _wputenv(L"_JAVA_OPTIONS=");

  wchar_t resources[PATH_SIZE] = L"", runtime[PATH_SIZE], path[PATH_SIZE];
  find_bundle(resources, runtime);

  jvm java = {.on_exit = on_java_exit};
  for (size_t i = 0; i < sizeof OPTIONS / sizeof *OPTIONS; i++)
    add_option(&java, OPTIONS[i], L"");
  if (GetTempPathW(PATH_SIZE / 2, path))
    add_option(&java, L"-XX:ErrorFile=", wcscat(path, L"panlens-crash-%p.log"));
  go_up(wcscpy(path, resources), 3);
  add_option(&java, L"-Dpanlens.product=", path);
  wcscat(wcscpy(path, resources), L"\\native");
  add_option(&java, L"-Djna.boot.library.path=", path);
  add_option(&java, L"-Djna.library.path=", path);
  add_option(&java, L"-Dorg.lwjgl.librarypath=", path);
  add_class_path(&java, wcscat(wcscpy(path, resources), L"\\lib\\*"));
  run(&java, runtime, L"org.panlens.cli.Main", arguments + (count > 0));
}
