// The editor as the host sees it. These only note what is wanted; the supervisor sees to it.
#include "core/instance.h"

#include <math.h>

enum { MAX_SIDE = 16384 };

static pl_window *lock_window(pl_plugin *plugin) {
  pthread_mutex_lock(&plugin->lock);
  return &plugin->window;
}

static void unlock_window(pl_plugin *plugin) {
  pthread_mutex_unlock(&plugin->lock);
  if (plugin->supervisor)
    pl_thread_poke(plugin->supervisor);
}

static pl_window read_window(pl_plugin *plugin) {
  pl_window window = *lock_window(plugin);
  pthread_mutex_unlock(&plugin->lock);
  return window;
}

double pl_window_scale(const pl_window *window) {
  return window->scale > 0 ? window->scale : 1;
}

pl_size pl_window_fit(const pl_window *window, double width, double height) {
  double scale = pl_window_scale(window);
  return (pl_size){(uint32_t)lround(fmin(fmax(width, PL_MIN_WIDTH * scale), MAX_SIDE)),
                   (uint32_t)lround(fmin(fmax(height, PL_MIN_HEIGHT * scale), MAX_SIDE))};
}

bool pl_editor_open(pl_plugin *plugin, uint64_t parent) {
  pl_shared *memory = &plugin->editor_memory;
  if (!memory->base) {
    if (!pl_shared_create(memory, "panlens-editor", sizeof(pl_editor_memory)))
      return false;
    pl_make_resident(memory->base, memory->size);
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
