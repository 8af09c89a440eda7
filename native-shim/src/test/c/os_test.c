// The contract of core/os.h, which every system must keep. The children are this program again,
// with the name of a part to play.
#include "support/testing.h"

#include <string.h>

enum { SIZE = 1 << 16, LONG_MESSAGE = 4200, FLOOD = 3000 };

typedef struct {
  _Atomic uint32_t words[PL_WAIT_SLOTS];
} memory;

static const char *const AWKWARD[] = {"",       "two words", "歌 é", "\"quoted\"",
                                      "back\\", "a\\\"b",    "*"};
enum { AWKWARD_COUNT = sizeof AWKWARD / sizeof *AWKWARD };

static pl_shared *shared;

static pl_child *start(const char *part) {
  const char *arguments[AWKWARD_COUNT + 3] = {this_program(), part};
  memcpy(arguments + 2, AWKWARD, sizeof AWKWARD);
  pl_launch launch = {PL_ENGINE, arguments, (const char *[]){"PANLENS_TEST_HIDDEN", NULL}, shared,
                      NULL};
  char cause[256];
  pl_child *child = pl_child_start(&launch, cause, sizeof cause);
  CHECK(child);
  return child;
}

static int receive(pl_channel *channel, void *bytes, size_t size) {
  int received;
  AWAIT((received = pl_channel_receive(channel, bytes, size, 100)) != 0);
  return received;
}

static pl_exit await_end(pl_child *child) {
  pl_channel_await_hang_up(pl_child_channel(child));
  AWAIT(!is_running(pl_child_id(child)));
  return pl_child_stop(child);
}

static void expect_success(pl_child *child) {
  pl_exit ending = await_end(child);
  char output[1024];
  fwrite(output, 1, pl_child_output(child, output, sizeof output), stderr);
  CHECK(ending.status == 0 && !ending.killed);
  pl_child_free(child);
}

// ---- The parts ----

static void look_around(int count, char **arguments) {
  char value[64];
  CHECK(count == AWKWARD_COUNT + 2);
  for (int i = 0; i < AWKWARD_COUNT; i++)
    CHECK(strcmp(arguments[2 + i], AWKWARD[i]) == 0);
  CHECK(!pl_variable("PANLENS_TEST_HIDDEN", value, sizeof value));
  CHECK(pl_variable("PANLENS_TEST_HIDDEN_NOT", value, sizeof value) && strcmp(value, "歌") == 0);
  CHECK(!pl_variable("PANLENS_TEST_HIDDEN_NOT", value, 3));
  CHECK(!pl_parent_memory(2 * SIZE) && !can_shrink(pl_parent_memory(SIZE)));
}

static void echo(void) {
  char bytes[LONG_MESSAGE];
  for (int size; (size = receive(pl_parent_channel(), bytes, sizeof bytes)) > 0;)
    CHECK(pl_channel_send(pl_parent_channel(), bytes, size, true));
}

static void flood(void) {
  for (int i = 0; i < FLOOD; i++)
    CHECK(pl_channel_send(pl_parent_channel(), (int[256]){i}, sizeof(int[256]), true));
}

static void await_word(pl_shared *in, int slot, uint32_t value) {
  _Atomic uint32_t *word = &((memory *)pl_shared_base(in))->words[slot];
  int64_t end = pl_now() + 60 * PL_SECOND;
  for (uint32_t seen; (seen = *word) != value;) {
    pl_sleep_on(in, slot, word, seen, 60 * PL_SECOND);
    CHECK(pl_now() < end);
  }
}

static void raise_word(pl_shared *in, int slot) {
  _Atomic uint32_t *word = &((memory *)pl_shared_base(in))->words[slot];
  ++*word;
  pl_wake(in, slot, word);
}

static void answer_alarms(void) {
  pl_shared *parents = pl_parent_memory(SIZE);
  for (uint32_t turn = 1; turn <= 200; turn++) {
    await_word(parents, 0, turn);
    raise_word(parents, 1);
  }
}

static void be_host(void) {
  shared = pl_shared_create("test", SIZE);
  int id = pl_child_id(start("wait"));
  pl_channel_send(pl_parent_channel(), &id, sizeof id, true);
  pl_channel_await_hang_up(pl_parent_channel());
}

static int play(const char *part, int count, char **arguments) {
  if (strcmp(part, "look") == 0)
    look_around(count, arguments);
  else if (strcmp(part, "echo") == 0)
    echo();
  else if (strcmp(part, "flood") == 0)
    flood();
  else if (strcmp(part, "answer") == 0)
    answer_alarms();
  else if (strcmp(part, "host") == 0)
    be_host();
  else if (strcmp(part, "wait") == 0)
    pl_channel_await_hang_up(pl_parent_channel());
  else
    for (int i = 0; i < 100000; i++)
      fputs("chatter chatter chatter\n", stdout);
  fflush(stdout);
  _exit(strcmp(part, "chatter") == 0 ? 3 : 0);
}

// ---- The tests ----

static void a_child_gets_its_arguments_variables_and_memory(void) {
  set_variable("PANLENS_TEST_HIDDEN", "1");
  set_variable("PANLENS_TEST_HIDDEN_NOT", "歌");
  expect_success(start("look"));
}

static void a_missing_program_has_a_cause(void) {
  char cause[256] = "";
  pl_launch launch = {PL_ENGINE, (const char *[]){"/no/such/program", NULL}, (const char *[]){NULL},
                      shared, NULL};
  CHECK(!pl_child_start(&launch, cause, sizeof cause) && strlen(cause) > 5);
}

static void messages_come_whole_and_in_order(void) {
  pl_child *child = start("echo");
  pl_channel *channel = pl_child_channel(child);
  char sent[LONG_MESSAGE], received[LONG_MESSAGE];
  uint64_t seed = 1;
  CHECK(pl_channel_receive(channel, received, sizeof received, 1) == 0);
  for (int turn = 0; turn < 200; turn++) {
    int size = 1 + next_random(&seed) % LONG_MESSAGE, room = turn % 9 ? size : (size + 1) / 2;
    for (int i = 0; i < size; i++)
      sent[i] = (char)next_random(&seed);
    CHECK(pl_channel_send(channel, sent, size, false));
    CHECK(receive(channel, received, room) == room && memcmp(sent, received, room) == 0);
  }
  pl_exit ending = pl_child_stop(child);
  CHECK(ending.killed && ending.status < 0 && receive(channel, received, 1) == -1);
  pl_child_free(child);
}

static void a_sender_that_waits_loses_nothing_even_if_it_then_ends(void) {
  pl_child *child = start("flood");
  int message[256];
  for (int i = 0; i < FLOOD; i++)
    CHECK(receive(pl_child_channel(child), message, sizeof message) > 0 && message[0] == i);
  expect_success(child);
}

static void a_deaf_child_holds_nobody_up(void) {
  pl_child *child = start("wait");
  int sent = 0;
  while (pl_channel_send(pl_child_channel(child), (char[1000]){0}, 1000, false))
    CHECK(++sent < 100000);
  CHECK(sent >= 16);
  pl_child_stop(child);
  pl_child_free(child);
}

static void a_child_that_nobody_listens_to_runs_to_its_end(void) {
  pl_child *child = start("chatter");
  pl_exit ending = await_end(child);
  char text[7];
  CHECK(ending.status == 3 && !ending.killed && strcmp(ending.text, "exit status 3") == 0);
  CHECK(pl_child_output(child, text, 7) == 7 && memcmp(text, "chatter", 7) == 0);
  pl_child_free(child);
}

static void no_alarm_is_lost_between_processes(void) {
  pl_child *child = start("answer");
  for (uint32_t turn = 1; turn <= 200; turn++) {
    raise_word(shared, 0);
    await_word(shared, 1, turn);
  }
  expect_success(child);
}

static void a_sleep_that_nobody_ends_lasts(void) {
  _Atomic uint32_t *word = ((memory *)pl_shared_base(shared))->words;
  int sleeps = 0;
  for (int64_t end = pl_now() + 50 * PL_MILLISECOND; pl_now() < end; sleeps++)
    pl_sleep_on(shared, 0, word, *word, 5 * PL_MILLISECOND);
  CHECK(sleeps <= 20);
}

static void renewed_memory_is_zeros_in_the_same_place(void) {
  memory *before = pl_shared_base(shared);
  before->words[0] = 7;
  pl_shared_renew(shared);
  CHECK(pl_shared_base(shared) == before && before->words[0] == 0);
  no_alarm_is_lost_between_processes();
}

static void a_child_ends_with_a_host_that_is_killed(void) {
  pl_child *host = start("host");
  int id;
  CHECK(receive(pl_child_channel(host), &id, sizeof id) == sizeof id && is_running(id));
  kill_process(pl_child_id(host));
  AWAIT(!is_running(id));
  pl_child_stop(host);
  pl_child_free(host);
}

static struct {
  pl_mutex *mutex;
  int count;
  _Atomic int wakings;
} idler;

static void count_up(void) {
  for (int i = 0; i < 20000; i++) {
    pl_lock(idler.mutex);
    idler.count++;
    pl_unlock(idler.mutex);
  }
}

// Each sleep would outlast the test's timeout.
static void idle(pl_thread *thread, void *context) {
  count_up();
  pl_channel *channel = pl_child_channel(context);
  pl_thread_idle(thread, NULL, NULL, 100000);
  idler.wakings++;
  while (pl_channel_receive(channel, &(char){0}, 1, 0) == 0)
    pl_thread_idle(thread, NULL, context, 100000);
  idler.wakings++;
  while (pl_channel_receive(channel, &(char){0}, 1, 0) == 0)
    pl_thread_idle(thread, context, NULL, 100000);
  idler.wakings++;
}

static void a_thread_wakes_for_a_poke_a_message_and_a_death(void) {
  idler.mutex = pl_mutex_create();
  pl_child *child = start("echo");
  pl_thread *thread = pl_thread_start(idle, child);
  count_up();
  pl_thread_wake(thread);
  AWAIT(idler.wakings == 1);
  CHECK(pl_channel_send(pl_child_channel(child), "x", 1, false));
  AWAIT(idler.wakings == 2);
  kill_process(pl_child_id(child));
  AWAIT(idler.wakings == 3);
  pl_thread_join(thread);
  CHECK(idler.count == 40000);
  pl_child_stop(child);
  pl_child_free(child);
  pl_mutex_free(idler.mutex);
}

static void cross_out(void *wanted, const char *name) {
  CHECK(strcmp(name, ".") != 0);
  if (strcmp(name, wanted) == 0)
    *(char *)wanted = '\0';
}

static void a_full_log_gives_way_and_can_be_found_and_read(void) {
  char path[PL_PATH_SIZE], older[PL_PATH_SIZE], name[64];
  long long unique = pl_now();
  snprintf(name, sizeof name, "歌 %lld.log", unique);
  CHECK(pl_log_path(path, name) && pl_log_path(older, strcat(name, ".old")));
  pl_file_append(path, "1234", 6, older);
  CHECK(pl_file_exists(path) && !pl_file_exists(older));
  pl_file_append(path, "5678", 6, older);
  CHECK(!pl_file_exists(path) && pl_file_exists(older));
  CHECK(pl_file_exists(pl_library_path()));
  CHECK(pl_program_starts_with("os_test") && !pl_program_starts_with("test"));

  char text[16];
  CHECK(pl_file_read(older, text, sizeof text) == 8 && memcmp(text, "12345678", 8) == 0);
  CHECK(pl_file_read(older, text, 3) == 3 && pl_file_read(path, text, 3) == -1);
  CHECK(pl_log_path(path, "") && pl_file_read(path, text, 3) == -1);
  pl_folder_list(path, cross_out, name);
  CHECK(!name[0]);
}

int main(int count, char **arguments) {
  if (count > 1)
    return play(arguments[1], count, arguments);
  shared = pl_shared_create("test", SIZE);
  a_child_gets_its_arguments_variables_and_memory();
  int handles = count_handles();
  a_missing_program_has_a_cause();
  messages_come_whole_and_in_order();
  a_sender_that_waits_loses_nothing_even_if_it_then_ends();
  a_deaf_child_holds_nobody_up();
  a_child_that_nobody_listens_to_runs_to_its_end();
  no_alarm_is_lost_between_processes();
  a_sleep_that_nobody_ends_lasts();
  renewed_memory_is_zeros_in_the_same_place();
  a_child_ends_with_a_host_that_is_killed();
  a_thread_wakes_for_a_poke_a_message_and_a_death();
  a_full_log_gives_way_and_can_be_found_and_read();
  CHECK(count_handles() == handles && count_children() == 0);
  pl_shared_free(shared);
}
