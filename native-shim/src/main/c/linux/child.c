#include "linux/command.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

// Hands the child its three handles and closes the host's. Returns an error number.
static int spawn(int *pid, const pl_command *command, int output, int memory, int socket) {
  // Copies above the targets, so that placing one handle cannot overwrite another.
  int handles[] = {output, memory, socket};
  for (int i = 0; i < 3; i++)
    handles[i] = fcntl(handles[i], F_DUPFD_CLOEXEC, PL_CHILD_SOCKET + 1);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  int error = posix_spawn_file_actions_adddup2(&actions, handles[0], STDOUT_FILENO);
  error = error ?: posix_spawn_file_actions_adddup2(&actions, handles[0], STDERR_FILENO);
  error = error ?: posix_spawn_file_actions_adddup2(&actions, handles[1], PL_CHILD_MEMORY);
  error = error ?: posix_spawn_file_actions_adddup2(&actions, handles[2], PL_CHILD_SOCKET);
  error = error ?: posix_spawn_file_actions_addopen(&actions, 0, "/dev/null", O_RDONLY, 0);
  error = error ?: posix_spawn_file_actions_addclosefrom_np(&actions, PL_CHILD_SOCKET + 1);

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

  char **arguments = command->arguments.items;
  if (!error)
    error =
        posix_spawn(pid, *arguments, &actions, &attributes, arguments, command->environment.items);

  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  for (int i = 0; i < 3; i++)
    close(handles[i]);
  return error;
}

bool pl_child_start(pl_child *child, pl_role role, int memory, uint32_t generation) {
  int sockets[2] = {-1, -1}, output[2] = {-1, -1}, pid = 0, error;
  pl_command command;
  if (!pl_command_make(&command, role, generation))
    error = ENOMEM;
  else if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, sockets) != 0 ||
           pipe2(output, O_CLOEXEC | O_NONBLOCK) != 0) // a full pipe must not stall the child
    error = errno;
  else
    error = spawn(&pid, &command, output[1], memory, sockets[1]);

  close(sockets[1]);
  close(output[1]);
  if (error) {
    char cause[128];
    pl_log("cannot start %s: %s", command.arguments.count ? *command.arguments.items : "Java",
           strerror_r(error, cause, sizeof cause));
    close(sockets[0]);
    close(output[0]);
  } else {
    *child = (pl_child){pid, sockets[0], output[0]};
    if (role == PL_EDITOR) // drawing in software must not hold up anyone's audio
      setpriority(PRIO_PGRP, pid, getpriority(PRIO_PROCESS, 0) + 5);
  }
  pl_command_free(&command);
  return !error;
}

void pl_child_relay(pl_child *child, const char *name) {
  char text[8192], *rest;
  ssize_t length = read(child->output, text, sizeof text - 1);
  if (length <= 0)
    return;
  text[length] = '\0';
  for (char *line = strtok_r(text, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest))
    pl_log("%s %d: %s", name, child->pid, line);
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

int pl_child_end(pl_child *child, const char *name) {
  // Its id is safe to use only while it is unreaped. A child that is already on its way out keeps
  // its own exit status. One stuck in the kernel is given up, so that the host never hangs.
  int status = SIGKILL;
  if (!reap(child->pid, &status, 0)) {
    kill(child->pid, SIGKILL);
    if (!reap(child->pid, &status, 5000))
      pl_log("%s %d does not end", name, child->pid);
  }
  pl_child_relay(child, name);
  close(child->socket);
  close(child->output);
  child->pid = 0;
  return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}
