#include "core/fork.h"

#include "core/supervisor.h"

#include <string.h>

// The sound goes on as after an engine's death. The input comes from the private copy, since the
// original process may have overwritten the shared one by now.
static void renew_audio(pl_plugin *plugin) {
  pl_audio *audio = &plugin->audio;
  pl_shared_renew(audio->link.shared);
  for (int c = 0; c < 2; c++)
    memcpy(audio->link.memory->input[c], audio->delay[c],
           audio->link.format.capacity * sizeof(float));
  audio->resident_capacity = 0;
  audio->next_priority_check = 0;
  audio->timed_out = false;
  plugin->engine_state = PL_ENGINE_STARTING;
  plugin->generation++;
}

// The window is the original's.
static void leave_editor(pl_plugin *plugin) {
  plugin->heard = NULL;
  plugin->window.opening = 0;
  if (plugin->editor_memory)
    pl_shared_renew(plugin->editor_memory);
  pl_end_editing(plugin);
}

void pl_notice_fork(pl_plugin *plugin) {
  if (plugin->forks == pl_forks())
    return;
  pl_lock(plugin->lock);
  if (plugin->forks != pl_forks()) {
    if (plugin->supervisor)
      pl_thread_join(plugin->supervisor);
    plugin->supervisor = NULL;
    renew_audio(plugin);
    leave_editor(plugin);
    if (plugin->active && !pl_supervise(plugin))
      plugin->engine_state = PL_ENGINE_FAILED;
    plugin->forks = pl_forks();
  }
  pl_unlock(plugin->lock);
}
