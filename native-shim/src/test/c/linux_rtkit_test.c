// A thread with no right to real-time priority, and a stand-in for RTKit on a bus of this test's
// own.
#include "support/testing.h"

#include <dbus/dbus.h>
#include <linux/capability.h>
#include <sched.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>

#define SERVICE "org.freedesktop.RealtimeKit1"

enum { HIGHEST = 20, LONGEST = 200000 };

// Shared with the stand-in's process.
static struct {
  _Atomic bool serving, stalling, refusing, granted; // the last only where this user has the right
  _Atomic int asked, answered, thread, priority;
} * kit;

static int fork_helper(void) {
  int helper = fork();
  if (helper == 0)
    prctl(PR_SET_PDEATHSIG, SIGKILL);
  return helper;
}

static void start_bus(void) {
  char address[PL_PATH_SIZE + 32] = "--address=unix:abstract=panlens-test-", ready[16];
  sprintf(address + strlen(address), "%d", getpid());
  int ends[2];
  CHECK(pipe(ends) == 0);
  if (fork_helper() == 0) {
    dup2(ends[1], STDOUT_FILENO);
    execlp("dbus-daemon", "dbus-daemon", "--session", "--print-address", address, NULL);
    CHECK(!"dbus-daemon is installed");
  }
  close(ends[1]);
  CHECK(read(ends[0], ready, sizeof ready) > 0);
  set_variable("DBUS_SYSTEM_BUS_ADDRESS", address + strlen("--address="));
}

static DBusMessage *give_property(DBusMessage *call) {
  const char *interface, *name;
  CHECK(
      dbus_message_get_args(call, NULL, DBUS_TYPE_STRING, &interface, DBUS_TYPE_STRING, &name, 0));
  bool time = strcmp(name, "RTTimeUSecMax") == 0;
  CHECK(strcmp(interface, SERVICE) == 0 && (time || strcmp(name, "MaxRealtimePriority") == 0));
  DBusMessage *reply = dbus_message_new_method_return(call);
  DBusMessageIter outer, inner;
  dbus_message_iter_init_append(reply, &outer);
  dbus_message_iter_open_container(&outer, DBUS_TYPE_VARIANT, time ? "x" : "i", &inner);
  if (time)
    dbus_message_iter_append_basic(&inner, DBUS_TYPE_INT64, &(dbus_int64_t){LONGEST});
  else
    dbus_message_iter_append_basic(&inner, DBUS_TYPE_INT32, &(dbus_int32_t){HIGHEST});
  dbus_message_iter_close_container(&outer, &inner);
  return reply;
}

static DBusMessage *make_real_time(DBusMessage *call) {
  dbus_uint64_t thread;
  dbus_uint32_t priority;
  struct rlimit limit;
  CHECK(
      dbus_message_get_args(call, NULL, DBUS_TYPE_UINT64, &thread, DBUS_TYPE_UINT32, &priority, 0));
  CHECK(prlimit(getppid(), RLIMIT_RTTIME, NULL, &limit) == 0 && limit.rlim_max <= LONGEST);
  kit->thread = (int)thread;
  kit->priority = (int)priority;
  kit->asked++;
  AWAIT(!kit->stalling);
  kit->granted = !kit->refusing && sched_setscheduler((int)thread, SCHED_RR | SCHED_RESET_ON_FORK,
                                                      &(struct sched_param){(int)priority}) == 0;
  kit->answered++;
  return kit->refusing ? dbus_message_new_error(call, DBUS_ERROR_ACCESS_DENIED, "not today")
                       : dbus_message_new_method_return(call);
}

static void be_rtkit(void) {
  DBusConnection *bus = dbus_bus_get(DBUS_BUS_SYSTEM, NULL);
  CHECK(bus && dbus_bus_request_name(bus, SERVICE, 0, NULL) > 0);
  kit->serving = true;
  do {
    for (DBusMessage *call; (call = dbus_connection_pop_message(bus));)
      if (dbus_message_is_method_call(call, DBUS_INTERFACE_PROPERTIES, "Get"))
        dbus_connection_send(bus, give_property(call), NULL);
      else if (dbus_message_is_method_call(call, SERVICE, "MakeThreadRealtime"))
        dbus_connection_send(bus, make_real_time(call), NULL);
  } while (dbus_connection_read_write(bus, -1));
  _exit(0);
}

static void give_up_the_right(void) {
  struct __user_cap_header_struct header = {_LINUX_CAPABILITY_VERSION_3, 0};
  CHECK(syscall(SYS_capset, &header, (struct __user_cap_data_struct[2]){0}) == 0);
  CHECK(setrlimit(RLIMIT_RTPRIO, &(struct rlimit){0, 0}) == 0);
}

static void ask(int hosts) {
  int before = kit->answered;
  CHECK(pl_follow_priority(hosts));
  AWAIT(kit->answered > before);
}

static void the_thread_gets_one_under_the_hosts_within_the_limit(void) {
  ask(10);
  CHECK(kit->thread == gettid() && kit->priority == 9);
  ask(88);
  CHECK(kit->priority == HIGHEST && pl_thread_priority() == (kit->granted ? HIGHEST : 0));
  CHECK(pl_follow_priority(0) && pl_thread_priority() == 0);
}

static void the_thread_does_not_wait_and_may_change_its_mind(void) {
  int before = kit->asked;
  kit->stalling = true;
  CHECK(pl_follow_priority(10));
  AWAIT(kit->asked > before);
  CHECK(pl_follow_priority(0));
  kit->stalling = false;
  AWAIT(kit->answered > before);
  AWAIT(pl_thread_priority() == 0);
}

static void a_thread_that_never_sleeps_steps_down_and_asks_again(void) {
  ask(10);
  int before = kit->answered;
  if (!kit->granted)
    raise(SIGXCPU);
  // Unless it steps down, the kernel kills this process.
  for (clock_t end = clock() + 10 * CLOCKS_PER_SEC; pl_thread_priority() > 0;)
    CHECK(clock() < end);
  AWAIT(kit->answered > before);
  CHECK(pl_follow_priority(0));
}

static void a_refusal_is_told(void) {
  int ends[2], errors = dup(STDERR_FILENO);
  CHECK(pipe(ends) == 0 && dup2(ends[1], STDERR_FILENO) >= 0);
  kit->refusing = true;
  ask(10);
  char told[256] = "";
  CHECK(read(ends[0], told, sizeof told - 1) > 0 && dup2(errors, STDERR_FILENO) >= 0);
  CHECK(strstr(told, "no right to real-time priority (RTKit: not today)"));
}

int main(void) {
  kit = mmap(NULL, sizeof *kit, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  start_bus();
  if (fork_helper() == 0)
    be_rtkit();
  AWAIT(kit->serving);
  give_up_the_right();
  the_thread_gets_one_under_the_hosts_within_the_limit();
  the_thread_does_not_wait_and_may_change_its_mind();
  a_thread_that_never_sleeps_steps_down_and_asks_again();
  a_refusal_is_told();
  _exit(0);
}
