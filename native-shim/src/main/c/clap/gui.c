// The editor, embedded in a window of the host's. All [main].
#include "clap/adapter.h"
#include "platform.h"

#include <string.h>

static pl_plugin *core(const clap_plugin_t *plugin) {
  return pl_clap_of(plugin)->core;
}

static bool is_api_supported(const clap_plugin_t *plugin, const char *api, bool floating) {
  return !floating && api && strcmp(api, PL_CLAP_WINDOW_API) == 0;
}

static bool get_preferred_api(const clap_plugin_t *plugin, const char **api, bool *floating) {
  *api = PL_CLAP_WINDOW_API;
  *floating = false;
  return true;
}

static bool create(const clap_plugin_t *plugin, const char *api, bool floating) {
  bool supported = is_api_supported(plugin, api, floating);
  pl_clap_of(plugin)->has_gui |= supported;
  return supported;
}

static void destroy(const clap_plugin_t *plugin) {
  pl_clap_of(plugin)->has_gui = false;
  pl_editor_close(core(plugin));
}

static bool set_scale(const clap_plugin_t *plugin, double scale) {
  pl_editor_set_scale(core(plugin), scale);
  return true;
}

static bool give_size(pl_size size, uint32_t *width, uint32_t *height) {
  *width = size.width;
  *height = size.height;
  return true;
}

static bool get_size(const clap_plugin_t *plugin, uint32_t *width, uint32_t *height) {
  return give_size(pl_editor_size(core(plugin)), width, height);
}

static bool can_resize(const clap_plugin_t *plugin) {
  return true;
}

static bool get_resize_hints(const clap_plugin_t *plugin, clap_gui_resize_hints_t *hints) {
  *hints =
      (clap_gui_resize_hints_t){.can_resize_horizontally = true, .can_resize_vertically = true};
  return true;
}

static bool adjust_size(const clap_plugin_t *plugin, uint32_t *width, uint32_t *height) {
  return give_size(pl_editor_constrain(core(plugin), (pl_size){*width, *height}), width, height);
}

static bool set_size(const clap_plugin_t *plugin, uint32_t width, uint32_t height) {
  pl_editor_resize(core(plugin), (pl_size){width, height});
  return true;
}

static bool set_parent(const clap_plugin_t *plugin, const clap_window_t *window) {
  pl_clap *clap = pl_clap_of(plugin);
  pl_editor_offer_menu(clap->core, clap->host_menu && clap->host_menu->can_popup(clap->host));
  return window && pl_editor_open(core(plugin), (uintptr_t)window->ptr);
}

static bool set_transient(const clap_plugin_t *plugin, const clap_window_t *window) {
  return false;
}

static void suggest_title(const clap_plugin_t *plugin, const char *title) {}

static bool show(const clap_plugin_t *plugin) {
  pl_editor_show(core(plugin), true);
  return true;
}

static bool hide(const clap_plugin_t *plugin) {
  pl_editor_show(core(plugin), false);
  return true;
}

const clap_plugin_gui_t pl_clap_gui = {
    is_api_supported, get_preferred_api, create,           destroy,     set_scale,
    get_size,         can_resize,        get_resize_hints, adjust_size, set_size,
    set_parent,       set_transient,     suggest_title,    show,        hide};
