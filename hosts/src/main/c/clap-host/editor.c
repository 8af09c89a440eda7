// The plugin's editor, in this program's window or in another's.
#include "clap-host/host.h"
#include "platform.h"

#include <inttypes.h>
#include <stdio.h>

static bool created;

static const char *create(void) {
  if (created)
    return "the editor is open already";
  created = host.gui->create(host.plugin, PL_CLAP_WINDOW_API, false);
  return created ? NULL : "the plugin has no editor for " PL_CLAP_WINDOW_API;
}

static const char *embed(uint64_t parent) {
  if (!host.gui->set_parent(host.plugin,
                            &(clap_window_t){PL_CLAP_WINDOW_API, .ptr = (void *)parent}))
    return "the plugin cannot open its editor";
  host.gui->show(host.plugin);
  return NULL;
}

const char *open_editor(double scale) {
  const char *failure = create();
  if (failure)
    return failure;
  if (scale > 0)
    host.gui->set_scale(host.plugin, scale);
  uint32_t width, height;
  host.gui->get_size(host.plugin, &width, &height);
  uint64_t window;
  if ((failure = create_window(width, height, &window))) {
    close_editor();
    return failure;
  }
  printf("event window %" PRIu64 " %u %u\n", window, width, height);
  return embed(window);
}

const char *open_editor_in(uint64_t parent) {
  return create() ?: embed(parent);
}

void close_editor(void) {
  if (created)
    host.gui->destroy(host.plugin);
  created = false;
  destroy_window();
}
