// What only Windows could get wrong about a child: a console, a stray handle, a life of its own.
#include "support/testing.h"

#include <string.h>
#include <windows.h>

static pl_child *start(pl_role role, const char *part, uintptr_t number) {
  char word[32], cause[256];
  snprintf(word, sizeof word, "%llu", (unsigned long long)number);
  pl_launch launch = {role, (const char *[]){this_program(), part, word, NULL},
                      (const char *[]){NULL}, pl_shared_create("test", 4096), NULL};
  pl_child *child = pl_child_start(&launch, cause, sizeof cause);
  CHECK(child);
  return child;
}

static int receive_number(pl_child *child) {
  int number;
  AWAIT(pl_channel_receive(pl_child_channel(child), &number, sizeof number, 100) != 0);
  return number;
}

// It never looks whether its host is there.
static void play(const char *part, uintptr_t number) {
  int answer = 0;
  if (strcmp(part, "host") == 0)
    answer = pl_child_id(start(PL_ENGINE, "deaf", 0));
  else if (strcmp(part, "console") == 0)
    answer = GetConsoleCP() != 0;
  else if (strcmp(part, "handle") == 0)
    answer = GetHandleInformation((HANDLE)number, &(DWORD){0});
  else if (strcmp(part, "class") == 0)
    answer = (int)GetPriorityClass(GetCurrentProcess());
  pl_channel_send(pl_parent_channel(), &answer, sizeof answer, true);
  Sleep(INFINITE);
}

static int ask(pl_role role, const char *part, uintptr_t number) {
  pl_child *child = start(role, part, number);
  int answer = receive_number(child);
  pl_child_stop(child);
  pl_child_free(child);
  return answer;
}

// An inherited handle keeps its value. This one's is higher than any of a new process's own.
static void a_child_gets_none_of_the_hosts_inheritable_handles(void) {
  HANDLE stray = NULL;
  for (int i = 0; i < 500; i++)
    stray =
        CreateEventW(&(SECURITY_ATTRIBUTES){sizeof(SECURITY_ATTRIBUTES), NULL, TRUE}, 0, 0, NULL);
  CHECK(stray && !ask(PL_ENGINE, "handle", (uintptr_t)stray));
}

static void even_a_deaf_child_ends_with_its_host(void) {
  pl_child *host = start(PL_ENGINE, "host", 0);
  int deaf = receive_number(host);
  CHECK(is_running(deaf));
  kill_process(pl_child_id(host));
  AWAIT(!is_running(deaf));
}

int main(int count, char **arguments) {
  if (count > 2)
    play(arguments[1], strtoull(arguments[2], NULL, 10));
  CHECK(!ask(PL_ENGINE, "console", 0));
  CHECK(ask(PL_ENGINE, "class", 0) == NORMAL_PRIORITY_CLASS);
  CHECK(pl_follow_priority(pl_thread_priority()) && pl_follow_priority(0));
  a_child_gets_none_of_the_hosts_inheritable_handles();
  even_a_deaf_child_ends_with_its_host();
}
