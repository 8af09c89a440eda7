#include "embedded_jvm.h"

#include <jni.h>
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

enum { TEXT_SIZE = 1 << 16 };

static char *narrow(const wchar_t *wide) {
  int size = WideCharToMultiByte(CP_ACP, 0, wide, -1, NULL, 0, NULL, NULL);
  char *text = malloc(size);
  if (!text)
    abort();
  WideCharToMultiByte(CP_ACP, 0, wide, -1, text, size, NULL, NULL);
  return text;
}

void fail(const wchar_t *format, ...) {
  static wchar_t text[TEXT_SIZE];
  va_list arguments;
  va_start(arguments, format);
  _vsnwprintf(text, TEXT_SIZE - 1, format, arguments);
  va_end(arguments);
  fprintf(stderr, "panlens: %s\n", narrow(text));
  exit(1);
}

void go_up(wchar_t *path, int times) {
  for (wchar_t *last; times-- > 0 && (last = wcsrchr(path, L'\\'));)
    *last = L'\0';
}

static void append(wchar_t text[TEXT_SIZE], const wchar_t *more, size_t length) {
  if (wcslen(text) + length >= TEXT_SIZE)
    fail(L"an option for Java is too long");
  wcsncat(text, more, length);
}

void add_option(jvm *java, const wchar_t *start, const wchar_t *end) {
  static wchar_t option[TEXT_SIZE];
  if (java->count == MAX_OPTIONS)
    fail(L"too many options for Java");
  option[0] = L'\0';
  append(option, start, wcslen(start));
  append(option, end, wcslen(end));
  java->options[java->count++] = narrow(option);
}

void add_class_path(jvm *java, const wchar_t *path) {
  static wchar_t jars[TEXT_SIZE], pattern[TEXT_SIZE];
  size_t folder = wcslen(path) - 1;
  if (!*path || path[folder] != L'*') {
    add_option(java, L"-Djava.class.path=", path);
    return;
  }
  if (wcschr(path, L';'))
    fail(L"Java cannot run from a path with a semicolon: %ls", path);
  append(pattern, path, folder + 1);
  append(pattern, L".jar", 4);
  WIN32_FIND_DATAW jar;
  HANDLE search = FindFirstFileW(pattern, &jar);
  if (search == INVALID_HANDLE_VALUE)
    fail(L"%ls is missing; install Panlens again", pattern);
  do {
    append(jars, L";", jars[0] != L'\0');
    append(jars, path, folder);
    append(jars, jar.cFileName, wcslen(jar.cFileName));
  } while (FindNextFileW(search, &jar));
  FindClose(search);
  add_option(java, L"-Djava.class.path=", jars);
}

// The runtime's folder has the C runtime that it and the other native libraries need. Naming it
// also takes the working folder out of the search for libraries.
static void *load_jvm(const wchar_t *runtime) {
  wchar_t path[PATH_SIZE + 32];
  SetDllDirectoryW(wcscat(wcscpy(path, runtime), L"\\bin"));
  HMODULE library = LoadLibraryW(wcscat(path, L"\\server\\jvm.dll"));
  if (!library)
    fail(L"cannot load %ls (error %lu); install Panlens again", path, GetLastError());
  return GetProcAddress(library, "JNI_CreateJavaVM");
}

static jobjectArray strings_of(JNIEnv *env, wchar_t **arguments) {
  jsize count = 0;
  while (arguments[count])
    count++;
  jobjectArray strings =
      (*env)->NewObjectArray(env, count, (*env)->FindClass(env, "java/lang/String"), NULL);
  for (jsize i = 0; strings && i < count; i++) {
    jstring string = (*env)->NewString(env, arguments[i], (jsize)wcslen(arguments[i]));
    (*env)->SetObjectArrayElement(env, strings, i, string);
    (*env)->DeleteLocalRef(env, string);
  }
  return strings;
}

static void call_main(JNIEnv *env, const wchar_t *main_class, wchar_t **arguments) {
  char *name = narrow(main_class);
  for (char *dot = name; (dot = strchr(dot, '.'));)
    *dot = '/';
  jclass class = (*env)->FindClass(env, name);
  jmethodID method =
      class ? (*env)->GetStaticMethodID(env, class, "main", "([Ljava/lang/String;)V") : NULL;
  jobjectArray strings = method ? strings_of(env, arguments) : NULL;
  if (strings)
    (*env)->CallStaticVoidMethod(env, class, method, strings);
  free(name);
}

void run(jvm *java, const wchar_t *runtime, const wchar_t *main_class, wchar_t **arguments) {
  JavaVMOption options[MAX_OPTIONS + 1] = {{"exit", java->on_exit}};
  for (int i = 0; i < java->count; i++)
    options[1 + i].optionString = java->options[i];
  JavaVMInitArgs start = {JNI_VERSION_10, 1 + java->count, options, JNI_FALSE};
  __typeof__(&JNI_CreateJavaVM) create = load_jvm(runtime);
  JavaVM *vm;
  JNIEnv *env;
  if (!create || create(&vm, (void **)&env, &start) != JNI_OK)
    fail(L"the Java runtime in %ls does not start", runtime);
  if (main_class)
    call_main(env, main_class, arguments);
  int status = (*env)->ExceptionCheck(env);
  (*vm)->DetachCurrentThread(vm); // which reports an exception that is pending
  (*vm)->DestroyJavaVM(vm);
  exit(status);
}
