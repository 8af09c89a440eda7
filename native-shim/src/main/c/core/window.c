// The editor as the host sees it. These only note what is wanted; the supervisor sees to it.
#include "core/fork.h"
#include "core/supervisor.h"

static pl_window *lock_window(pl_plugin *plugin) {
  pl_lock(plugin->lock);
  return &plugin->window;
}

static void unlock_window(pl_plugin *plugin) {
  pl_window window = plugin->window;
  pl_unlock(plugin->lock);
  if (plugin->pane)
    pl_pane_place(plugin->pane, window.size.width, window.size.height, window.visible);
  if (plugin->supervisor)
    pl_thread_wake(plugin->supervisor);
}

static pl_window read_window(pl_plugin *plugin) {
  pl_window window = *lock_window(plugin);
  pl_unlock(plugin->lock);
  return window;
}

static void set_scale(pl_plugin *plugin, double scale) {
  if (!(scale >= 0.25 && scale <= 8))
    return;
  pl_window *window = lock_window(plugin);
  double ratio = scale / pl_window_scale(window);
  window->scale = scale;
  window->size = pl_window_fit(window, window->size.width * ratio, window->size.height * ratio);
  window->wanted = window->size;
  if (window->opening && ratio != 1)
    plugin->notifications |= PL_NOTIFY_RESIZE;
  unlock_window(plugin);
}

void pl_editor_set_scale(pl_plugin *plugin, double scale) {
  plugin->host_has_scaled = true;
  set_scale(plugin, scale);
}

static void follow_desktop(void *context, double scale) {
  pl_plugin *plugin = context;
  plugin->desktop_asked = true;
  if (!plugin->host_has_scaled && (scale != 1 || read_window(plugin).scale))
    set_scale(plugin, scale);
}

static bool make_pane(pl_plugin *plugin) {
  if (!plugin->editor_memory)
    plugin->editor_memory = pl_shared_create("panlens-editor", sizeof(pl_editor_memory));
  if (plugin->editor_memory && !plugin->pane) {
    pl_editor_memory *memory = pl_shared_base(plugin->editor_memory);
    pl_make_resident(memory, offsetof(pl_editor_memory, pane_link));
    plugin->pane =
        pl_pane_create(plugin->editor_memory, &memory->pane_link, follow_desktop, plugin);
  }
  return plugin->pane;
}

bool pl_editor_open(pl_plugin *plugin, uint64_t parent) {
  pl_notice_fork(plugin);
  if (!make_pane(plugin) || !pl_supervise(plugin) || !pl_pane_attach(plugin->pane, parent))
    return false;
  pl_size size = pl_editor_size(plugin);
  pl_pane_place(plugin->pane, size.width, size.height, true); // before the supervisor writes on it
  pl_window *window = lock_window(plugin);
  window->opening = ++plugin->openings;
  window->parent = parent;
  window->visible = true;
  unlock_window(plugin);
  if (!plugin->host_has_scaled) // the window may be on another screen than the main one
    follow_desktop(plugin, pl_desktop_scale(parent));
  return true;
}

void pl_editor_close(pl_plugin *plugin) {
  if (plugin->pane)
    pl_pane_detach(plugin->pane);
  lock_window(plugin)->opening = 0;
  unlock_window(plugin);
}

void pl_editor_show(pl_plugin *plugin, bool visible) {
  lock_window(plugin)->visible = visible;
  unlock_window(plugin);
}

bool pl_editor_offer_key(pl_plugin *plugin, pl_key key) {
  return plugin->pane && pl_pane_offer_key(plugin->pane, key);
}

pl_size pl_editor_size(pl_plugin *plugin) {
  if (!plugin->host_has_scaled && !plugin->desktop_asked)
    follow_desktop(plugin, pl_desktop_scale(0));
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
