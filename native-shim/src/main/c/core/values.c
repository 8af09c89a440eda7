// Parameter values, and the user's gestures on their way to the host.
//
// A gesture is two flags on its parameter rather than entries in a queue, so nothing overflows
// while a host is slow to ask, and a begin can never lose its end.
#include "core/instance.h"

#include <math.h>

double pl_value(const pl_plugin *plugin, uint32_t index) {
  return plugin->values[index];
}

void pl_set_value(pl_plugin *plugin, uint32_t index, double value) {
  if (plugin->gestures[index].held)
    return;
  plugin->values[index] = pl_param_clamp(&pl_params[index], value);
  plugin->changes++;
}

void pl_set_modulation(pl_plugin *plugin, uint32_t index, pl_scale scale, double amount) {
  if (pl_params[index].choice_count)
    return;
  plugin->modulation[scale][index] = isfinite(amount) ? amount : 0;
  plugin->changes++;
}

double pl_modulated(const pl_plugin *plugin, uint32_t index) {
  const pl_param *param = &pl_params[index];
  double value = plugin->values[index], turn = plugin->modulation[PL_FRACTION][index];
  if (turn != 0)
    value = pl_param_denormalise(param, pl_param_normalise(param, value) + turn);
  return pl_param_clamp(param, value + plugin->modulation[PL_PLAIN][index]);
}

void pl_load_preset(pl_plugin *plugin, const pl_preset *preset) {
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    if (!isnan(preset->values[i]))
      plugin->values[i] = preset->values[i];
  plugin->changes++; // once, so that no block is prompted to take half of it
  plugin->preset_loaded = preset;
}

void pl_load_passing_preset(pl_plugin *plugin, const pl_preset *preset) {
  pl_lock(plugin->lock);
  pl_load_preset(plugin, preset);
  pl_current_extras(plugin);
  pl_unlock(plugin->lock);
}

void pl_gesture_hold(pl_plugin *plugin, uint32_t index, bool held) {
  if (atomic_exchange(&plugin->gestures[index].held, held) == held)
    return;
  plugin->notifications |= PL_NOTIFY_EDITS;
  if (!held)
    plugin->changes++;
}

// No drag holds Output Gain and another control. A preset, A/B or an undo does, and its values must
// reach one block together. So the audio thread is not told of them until the first is let go.
static bool is_recalling(const pl_plugin *plugin) {
  int held = 0;
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    held += plugin->gestures[i].held;
  return held > 1 && plugin->gestures[PL_PARAM_OUTPUT_GAIN].held;
}

void pl_gesture_change(pl_plugin *plugin, uint32_t index, double value) {
  plugin->values[index] = plugin->gestures[index].value = pl_param_clamp(&pl_params[index], value);
  if (!is_recalling(plugin))
    plugin->changes++;
  plugin->gestures[index].changed = true;
  plugin->notifications |= PL_NOTIFY_EDITS;
}

void pl_end_editing(pl_plugin *plugin) {
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    pl_gesture_hold(plugin, i, false);
  plugin->audition = -1;
  plugin->listening = PL_HEAR_OUTPUT;
  plugin->listening_in_mono = false;
}

bool pl_next_edit(pl_plugin *plugin, pl_edit *edit) {
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++) {
    pl_gesture *gesture = &plugin->gestures[i];
    // In this order: whoever sees the drag ended also sees its last change.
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
