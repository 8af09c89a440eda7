#include "linux/environment.h"
#include "linux/handles.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

static pl_child *children;
static pthread_mutex_t children_lock = PTHREAD_MUTEX_INITIALIZER;

// A fork that kept their sockets open would keep them alive after their own host.
static void disown_children(void) {
  while (children) {
    close(children->channel.socket);
    close(children->output);
    children = children->next;
  }
}

__attribute__((constructor)) static void watch_forks(void) {
  pthread_atfork(NULL, NULL, disown_children);
}

// Hands the child its three handles and closes the host's. Returns an error number.
static int spawn(int *pid, const pl_launch *launch, int output, int socket) {
  // Copies above the targets, so that placing one handle cannot overwrite another.
  int handles[] = {output, launch->memory->file, socket};
  for (int i = 0; i < 3; i++)
    handles[i] = fcntl(handles[i], F_DUPFD_CLOEXEC, CHILD_SOCKET + 1);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  int error = posix_spawn_file_actions_adddup2(&actions, handles[0], STDOUT_FILENO);
  error = error ?: posix_spawn_file_actions_adddup2(&actions, handles[0], STDERR_FILENO);
  error = error ?: posix_spawn_file_actions_adddup2(&actions, handles[1], CHILD_MEMORY);
  error = error ?: posix_spawn_file_actions_adddup2(&actions, handles[2], CHILD_SOCKET);
  error = error ?: posix_spawn_file_actions_addopen(&actions, 0, "/dev/null", O_RDONLY, 0);
  error = error ?: posix_spawn_file_actions_addclosefrom_np(&actions, CHILD_SOCKET + 1);
  error = error ?: posix_spawn_file_actions_addchdir_np(&actions, launch->folder ?: "/");

  // A group of its own spares it the host's Ctrl-C, and has the kernel hang it up if it is
  // stopped when the host dies.
  posix_spawnattr_t attributes;
  sigset_t none, all;
  sigemptyset(&none);
  sigfillset(&all);
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigmask(&attributes, &none);
  posix_spawnattr_setsigdefault(&attributes, &all);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETPGROUP);

  const char **environment = pl_environment_for(launch);
  error = error ?: environment ? 0 : ENOMEM;
  if (!error)
    error = posix_spawn(pid, *launch->arguments, &actions, &attributes, (char **)launch->arguments,
                        (char **)environment);

  free(environment);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  for (int i = 0; i < 3; i++)
    close(handles[i]);
  return error;
}

// Returns an error number.
static int start(pl_child *child, const pl_launch *launch) {
  int sockets[2] = {-1, -1}, output[2] = {-1, -1}, pid = 0, error;
  if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, sockets) != 0 ||
      pipe2(output, O_CLOEXEC | O_NONBLOCK) != 0) // a full pipe must not stall the child
    error = errno;
  else
    error = spawn(&pid, launch, output[1], sockets[1]);
  close(sockets[1]);
  close(output[1]);
  if (error) {
    close(sockets[0]);
    close(output[0]);
    return error;
  }
  if (launch->role == PL_EDITOR) // drawing in software must not hold up anyone's audio
    setpriority(PRIO_PGRP, pid, getpriority(PRIO_PROCESS, 0) + 5);
  pthread_mutex_lock(&children_lock);
  *child = (pl_child){pid, {sockets[0]}, output[0], children};
  children = child;
  pthread_mutex_unlock(&children_lock);
  return 0;
}

pl_child *pl_child_start(const pl_launch *launch, char *cause, size_t cause_size) {
  pl_child *child = malloc(sizeof *child);
  pl_hold_forks();
  int error = child ? start(child, launch) : ENOMEM;
  pl_allow_forks();
  if (!error)
    return child;
  char text[128];
  snprintf(cause, cause_size, "%s", strerror_r(error, text, sizeof text));
  free(child);
  return NULL;
}

int pl_child_id(const pl_child *child) {
  return child->pid;
}

pl_channel *pl_child_channel(pl_child *child) {
  return &child->channel;
}

size_t pl_child_output(pl_child *child, char *text, size_t size) {
  ssize_t length = read(child->output, text, size);
  return length > 0 ? (size_t)length : 0;
}

// True once the child is reaped, be it by a host that reaps every child.
static bool reap(int pid, int *status, int milliseconds) {
  for (int waited = 0; waitpid(pid, status, WNOHANG) == 0; waited++) {
    if (waited == milliseconds)
      return false;
    poll(NULL, 0, 1);
  }
  return true;
}

pl_exit pl_child_stop(pl_child *child) {
  // Its id is safe to use only while it is unreaped. A child that is already on its way out keeps
  // its own exit status. One stuck in the kernel is given up, so that the host never hangs.
  int status = SIGKILL;
  if (!reap(child->pid, &status, 0)) {
    kill(child->pid, SIGKILL);
    if (!reap(child->pid, &status, 5000))
      return (pl_exit){-SIGKILL, true, "it does not end"};
  }
  pl_exit ending = {.status = WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status)};
  ending.killed =
      ending.status == -SIGKILL || ending.status == 128 + SIGTERM; // as a JVM obeys SIGTERM
  snprintf(ending.text, sizeof ending.text, "%s %d", ending.status < 0 ? "signal" : "exit status",
           abs(ending.status));
  return ending;
}

void pl_child_free(pl_child *child) {
  pl_hold_forks();
  pthread_mutex_lock(&children_lock);
  pl_child **link = &children;
  while (*link != child)
    link = &(*link)->next;
  *link = child->next;
  pthread_mutex_unlock(&children_lock);
  close(child->channel.socket);
  close(child->output);
  pl_allow_forks();
  free(child);
}
