#include "linux/rtkit.h"

#include <dbus/dbus.h>
#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>
#include <semaphore.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

#define DBUS(function) ((__typeof__(&dbus_##function))dlsym(dbus, "dbus_" #function))
#define SERVICE "org.freedesktop.RealtimeKit1"

enum { PATIENCE_MILLISECONDS = 10000, SECONDS_TO_COOL = 2 };

static void *dbus;
static _Atomic int thread, wanted;
static _Atomic bool overran;
static sem_t notifications;

static void demote(void) {
  sched_setscheduler(thread, SCHED_OTHER | SCHED_RESET_ON_FORK, &(struct sched_param){0});
}

// RTKit serves only a process that the kernel will kill once a real-time thread runs too long
// without sleeping. An engine that is catching up may do that, so it steps down at half the time.
static void on_overrun(int signal) {
  (void)signal;
  demote();
  overran = true;
  sem_post(&notifications);
}

static void limit_running_time(rlim_t microseconds) {
  struct rlimit limit;
  getrlimit(RLIMIT_RTTIME, &limit);
  if (limit.rlim_max > microseconds)
    limit.rlim_max = microseconds;
  limit.rlim_cur = limit.rlim_max / 2;
  sigaction(SIGXCPU, &(struct sigaction){.sa_handler = on_overrun, .sa_flags = SA_RESTART}, NULL);
  setrlimit(RLIMIT_RTTIME, &limit);
}

// Every call here has two arguments. The reply is the caller's; null with `error` set, or if memory
// is short.
static DBusMessage *call(DBusConnection *bus, DBusError *error, const char *interface,
                         const char *method, int type1, const void *value1, int type2,
                         const void *value2) {
  DBusMessage *reply = NULL, *message = DBUS(message_new_method_call)(
                                 SERVICE, "/org/freedesktop/RealtimeKit1", interface, method);
  if (!message)
    return NULL;
  if (DBUS(message_append_args)(message, type1, value1, type2, value2, DBUS_TYPE_INVALID))
    reply = DBUS(connection_send_with_reply_and_block)(bus, message, PATIENCE_MILLISECONDS, error);
  DBUS(message_unref)(message);
  return reply;
}

static bool get(DBusConnection *bus, DBusError *error, const char *name, int type, void *value) {
  DBusMessage *reply = call(bus, error, DBUS_INTERFACE_PROPERTIES, "Get", DBUS_TYPE_STRING,
                            &(const char *){SERVICE}, DBUS_TYPE_STRING, &name);
  if (!reply)
    return false;
  DBusMessageIter outer, inner;
  bool found = DBUS(message_iter_init)(reply, &outer) &&
               DBUS(message_iter_get_arg_type)(&outer) == DBUS_TYPE_VARIANT;
  if (found) {
    DBUS(message_iter_recurse)(&outer, &inner);
    found = DBUS(message_iter_get_arg_type)(&inner) == type;
  }
  if (found)
    DBUS(message_iter_get_basic)(&inner, value);
  DBUS(message_unref)(reply);
  return found;
}

static bool ask_on(DBusConnection *bus, DBusError *error, int priority) {
  dbus_int32_t highest;
  dbus_int64_t longest;
  if (!get(bus, error, "MaxRealtimePriority", DBUS_TYPE_INT32, &highest) ||
      !get(bus, error, "RTTimeUSecMax", DBUS_TYPE_INT64, &longest))
    return false;
  limit_running_time((rlim_t)longest);
  DBusMessage *reply =
      call(bus, error, SERVICE, "MakeThreadRealtime", DBUS_TYPE_UINT64, &(dbus_uint64_t){thread},
           DBUS_TYPE_UINT32, &(dbus_uint32_t){priority < highest ? priority : highest});
  if (reply)
    DBUS(message_unref)(reply);
  return reply;
}

static void complain(const char *cause) {
  fprintf(stderr,
          "no right to real-time priority (RTKit: %s); `panlens doctor` says what would help\n",
          cause);
}

static void ask(int priority) {
  if (!dbus && !(dbus = dlopen("libdbus-1.so.3", RTLD_NOW))) {
    complain("libdbus is not installed");
    return;
  }
  DBusError error;
  DBUS(error_init)(&error);
  DBusConnection *bus = DBUS(bus_get_private)(DBUS_BUS_SYSTEM, &error);
  if (bus)
    DBUS(connection_set_exit_on_disconnect)(bus, false);
  if (!bus || !ask_on(bus, &error, priority))
    complain(error.message ?: "its answer makes no sense");
  if (bus) {
    DBUS(connection_close)(bus);
    DBUS(connection_unref)(bus);
  }
  DBUS(error_free)(&error);
}

static void *serve(void *unused) {
  for (;;) {
    if (sem_wait(&notifications) != 0)
      continue;
    if (atomic_exchange(&overran, false))
      sleep(SECONDS_TO_COOL);
    int priority = wanted;
    if (priority == 0)
      continue;
    ask(priority);
    if (wanted == 0) // meanwhile
      demote();
  }
  return unused;
}

bool pl_rtkit_want(int priority) {
  static bool serving;
  if (!serving) {
    pthread_t server;
    serving =
        sem_init(&notifications, 0, 0) == 0 && pthread_create(&server, NULL, serve, NULL) == 0;
  }
  thread = gettid();
  wanted = priority;
  return serving && sem_post(&notifications) == 0;
}

void pl_rtkit_forget(void) {
  if (thread == gettid())
    wanted = 0;
}
