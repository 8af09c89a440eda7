// The editor as the host sees it. These only note what is wanted; the supervisor sees to it.
#include "core/fork.h"
#include "core/supervisor.h"

static pl_window *lock_window(pl_plugin *plugin) {
  pl_lock(plugin->lock);
  return &plugin->window;
}

static void unlock_window(pl_plugin *plugin) {
  pl_unlock(plugin->lock);
  if (plugin->supervisor)
    pl_thread_poke(plugin->supervisor);
}

static pl_window read_window(pl_plugin *plugin) {
  pl_window window = *lock_window(plugin);
  pl_unlock(plugin->lock);
  return window;
}

bool pl_editor_open(pl_plugin *plugin, uint64_t parent) {
  pl_notice_fork(plugin);
  if (!plugin->editor_memory) {
    plugin->editor_memory = pl_shared_create("panlens-editor", sizeof(pl_editor_memory));
    if (!plugin->editor_memory)
      return false;
    pl_make_resident(pl_shared_base(plugin->editor_memory), sizeof(pl_editor_memory));
  }
  if (!pl_supervise(plugin))
    return false;
  pl_window *window = lock_window(plugin);
  window->opening = ++plugin->openings;
  window->parent = parent;
  window->visible = true;
  unlock_window(plugin);
  return true;
}

void pl_editor_close(pl_plugin *plugin) {
  lock_window(plugin)->opening = 0;
  unlock_window(plugin);
}

void pl_editor_show(pl_plugin *plugin, bool visible) {
  lock_window(plugin)->visible = visible;
  unlock_window(plugin);
}

void pl_editor_set_scale(pl_plugin *plugin, double scale) {
  if (!(scale >= 0.25 && scale <= 8))
    return;
  pl_window *window = lock_window(plugin);
  double ratio = scale / pl_window_scale(window);
  window->scale = scale;
  window->size = pl_window_fit(window, window->size.width * ratio, window->size.height * ratio);
  window->wanted = window->size;
  if (window->opening && ratio != 1)
    plugin->news |= PL_NEWS_RESIZE;
  unlock_window(plugin);
}

pl_size pl_editor_size(pl_plugin *plugin) {
  return read_window(plugin).size;
}

pl_size pl_editor_wanted_size(pl_plugin *plugin) {
  return read_window(plugin).wanted;
}

pl_size pl_editor_constrain(pl_plugin *plugin, pl_size size) {
  pl_window window = read_window(plugin);
  return pl_window_fit(&window, size.width, size.height);
}

void pl_editor_resize(pl_plugin *plugin, pl_size size) {
  pl_window *window = lock_window(plugin);
  window->size = pl_window_fit(window, size.width, size.height);
  unlock_window(plugin);
}

void pl_editor_offer_menu(pl_plugin *plugin, bool offered) {
  plugin->has_menu = offered;
}

pl_menu pl_editor_wanted_menu(pl_plugin *plugin) {
  pl_lock(plugin->lock);
  pl_menu menu = plugin->menu;
  pl_unlock(plugin->lock);
  return menu;
}
