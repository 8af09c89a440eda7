// panlens-java.exe OPTION... [-cp PATH] CLASS [ARGUMENT]...
//
// Stands in for java.exe in the runtime's bin folder, for the engine and the editor.
#include "embedded_jvm.h"

#include <windows.h>

int wmain(int count, wchar_t **arguments) {
  wchar_t runtime[PATH_SIZE] = L"", **next = arguments + (count > 0);
  GetModuleFileNameW(NULL, runtime, PATH_SIZE);
  go_up(runtime, 2);

  jvm java = {0};
  for (; *next && **next == L'-'; next++) {
    if (wcscmp(*next, L"-cp") == 0 && next[1])
      add_class_path(&java, *++next);
    else if (wcscmp(*next, L"-version") != 0) // which only shows that the runtime starts
      add_option(&java, *next, L"");
  }
  run(&java, runtime, *next, next + 1);
}
