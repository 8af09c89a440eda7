// Parameter values, and the user's gestures on their way to the host.
//
// A gesture is two flags on its parameter rather than entries in a queue, so nothing overflows
// while a host is slow to ask, and a begin can never lose its end.
#include "core/instance.h"

double pl_value(const pl_plugin *plugin, uint32_t index) {
  return plugin->values[index];
}

void pl_store_value(pl_plugin *plugin, uint32_t index, double value) {
  plugin->values[index] = pl_param_clamp(&pl_params[index], value);
  plugin->changes++;
}

void pl_set_value(pl_plugin *plugin, uint32_t index, double value) {
  if (!plugin->gestures[index].held)
    pl_store_value(plugin, index, value);
}

void pl_load_preset(pl_plugin *plugin, uint32_t preset) {
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    if (pl_params[i].in_presets)
      pl_store_value(plugin, i, pl_presets[preset].values[i]);
  plugin->preset_loaded = &pl_presets[preset];
}

void pl_gesture_hold(pl_plugin *plugin, uint32_t index, bool held) {
  if (atomic_exchange(&plugin->gestures[index].held, held) != held)
    plugin->news |= PL_NEWS_EDITS;
}

void pl_gesture_change(pl_plugin *plugin, uint32_t index, double value) {
  pl_store_value(plugin, index, value);
  plugin->gestures[index].value = pl_param_clamp(&pl_params[index], value);
  plugin->gestures[index].changed = true;
  plugin->news |= PL_NEWS_EDITS;
}

bool pl_next_edit(pl_plugin *plugin, pl_edit *edit) {
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++) {
    pl_gesture *gesture = &plugin->gestures[i];
    // In this order: whoever sees the hand gone also sees its last change.
    bool held = gesture->held;
    bool changed = gesture->changed;
    if (!changed && held == gesture->begun)
      continue;
    if (!gesture->begun) {
      gesture->begun = true;
      *edit = (pl_edit){PL_EDIT_BEGIN, i, plugin->values[i]};
    } else if (changed) {
      gesture->changed = false;
      *edit = (pl_edit){PL_EDIT_CHANGE, i, gesture->value};
    } else {
      gesture->begun = false;
      *edit = (pl_edit){PL_EDIT_END, i, plugin->values[i]};
    }
    return true;
  }
  return false;
}
