// What only a host on Linux can do to a plugin: fork, reap its children, and lose its folder.
#include "support/testing.h"

#include <signal.h>
#include <string.h>
#include <sys/wait.h>

enum { FRAMES = 8192, RATE = 48000 };

static pl_plugin *start(double factor) {
  pl_plugin *plugin = pl_create(NULL, NULL);
  pl_set_value(plugin, index_of("rest.gain"), factor);
  pl_set_offline(plugin, true);
  CHECK(pl_activate(plugin, RATE));
  return plugin;
}

// Feeds a steady `level`. Out must come `before` until the latency has passed, then `after`.
static void expect(pl_plugin *plugin, float level, float before, float after) {
  static float audio[FRAMES];
  for (int i = 0; i < FRAMES; i++)
    audio[i] = level;
  pl_begin_block(plugin, FRAMES);
  pl_process(plugin, (const float *[]){audio, audio}, (float *[]){audio, NULL}, 0, FRAMES);
  pl_end_block(plugin);
  for (uint32_t i = 0; i < FRAMES; i++)
    CHECK(audio[i] == (i < pl_latency(plugin, RATE) ? before : after));
}

static void expect_success(int process) {
  int status;
  CHECK(waitpid(process, &status, 0) == process && status == 0);
}

static void each_fork_goes_on_with_its_own_sound(void) {
  pl_plugin *plugin = start(2);
  expect(plugin, 1, 0, 2);
  int go[2], forks[3];
  CHECK(pipe(go) == 0);
  for (int i = 0; i < 3; i++) {
    if ((forks[i] = fork()) != 0)
      continue;
    CHECK(read(go[0], &(char){0}, 1) == 1);
    expect(plugin, 10 + i, 2, 20 + 2 * i);
    pl_destroy(plugin);
    _exit(count_children());
  }
  // The original fills the shared ring with something else before the forks look at it.
  expect(plugin, 3, 2, 6);
  for (uint32_t done = 0; done < plugin->audio.link.format.capacity; done += FRAMES)
    expect(plugin, 3, 6, 6);
  CHECK(write(go[1], "...", 3) == 3);
  for (int i = 0; i < 3; i++)
    expect_success(forks[i]);
  expect(plugin, 4, 6, 8);
  CHECK(plugin->generation == 0);
  pl_destroy(plugin);
}

static void a_fork_may_destroy_an_instance_that_it_never_used(void) {
  pl_plugin *plugin = start(2);
  expect(plugin, 1, 0, 2);
  int other = fork();
  if (other == 0) {
    pl_destroy(plugin);
    _exit(0);
  }
  expect_success(other);
  expect(plugin, 1, 2, 2);
  CHECK(plugin->generation == 0);
  pl_destroy(plugin);
}

static void a_fork_keeps_none_of_the_engines_handles(void) {
  int handles = count_handles();
  pl_plugin *plugin = start(2);
  expect(plugin, 1, 0, 2);
  AWAIT(plugin->engine_state == PL_ENGINE_RUNNING);
  int other = fork();
  if (other == 0) // the memory and the supervisor's wake event
    _exit(count_handles() != handles + 2);
  expect_success(other);
  pl_destroy(plugin);
}

// The stand-in engine, like a JVM, does not start in a folder that is gone.
static void the_hosts_folder_may_be_gone(void) {
  char folder[] = "/tmp/panlens-test-XXXXXX";
  CHECK(mkdtemp(folder) && chdir(folder) == 0 && rmdir(folder) == 0);
  pl_plugin *plugin = start(2);
  expect(plugin, 1, 0, 2);
  pl_destroy(plugin);
}

static void a_host_that_has_its_children_reaped_for_it_is_served_too(void) {
  signal(SIGCHLD, SIG_IGN);
  pl_plugin *plugin = start(2);
  expect(plugin, 1, 0, 2);
  pl_destroy(plugin);
  AWAIT(count_children() == 0);
}

int main(int count, char **arguments) {
  CHECK(getcwd((char[PL_PATH_SIZE]){0}, PL_PATH_SIZE));
  be_child_if_started_as_one(count, arguments);
  use_children(SOUND_CHILDREN);
#ifndef __SANITIZE_THREAD__ // which allows no new thread in a fork
  each_fork_goes_on_with_its_own_sound();
#else
  (void)each_fork_goes_on_with_its_own_sound;
#endif
  a_fork_may_destroy_an_instance_that_it_never_used();
  a_fork_keeps_none_of_the_engines_handles();
  the_hosts_folder_may_be_gone();
  a_host_that_has_its_children_reaped_for_it_is_served_too();
}
