// Parameters carry their plain values. [main], but for flush.
#include "clap/adapter.h"

#include <stdio.h>

static uint32_t count(const clap_plugin_t *plugin) {
  (void)plugin;
  return PL_PARAM_COUNT;
}

static bool get_info(const clap_plugin_t *plugin, uint32_t index, clap_param_info_t *info) {
  (void)plugin;
  if (index >= PL_PARAM_COUNT)
    return false;
  const pl_param *param = &pl_params[index];
  *info = (clap_param_info_t){
      .id = param->number,
      .flags = (param->automatable ? CLAP_PARAM_IS_AUTOMATABLE : 0) |
               (param->choice_count ? CLAP_PARAM_IS_STEPPED : 0) |
               (index == PL_PARAM_BYPASS ? CLAP_PARAM_IS_BYPASS : 0),
      .min_value = param->min,
      .max_value = param->max,
      .default_value = param->initial,
  };
  snprintf(info->name, sizeof info->name, "%s", param->name);
  snprintf(info->module, sizeof info->module, "%s", param->group);
  return true;
}

static bool get_value(const clap_plugin_t *plugin, clap_id id, double *value) {
  int index = pl_param_index(id);
  if (index >= 0)
    *value = pl_value(pl_clap_of(plugin)->core, (uint32_t)index);
  return index >= 0;
}

// CLAP truncates the value of a stepped parameter.
static double from_host(int index, double value) {
  const pl_param *param = &pl_params[index];
  return param->choice_count && value > 0 && value < param->max ? (int)value : value;
}

static bool value_to_text(const clap_plugin_t *plugin, clap_id id, double value, char *text,
                          uint32_t size) {
  (void)plugin;
  int index = pl_param_index(id);
  return index >= 0 && pl_param_format(&pl_params[index], from_host(index, value), text, size);
}

static bool text_to_value(const clap_plugin_t *plugin, clap_id id, const char *text,
                          double *value) {
  (void)plugin;
  int index = pl_param_index(id);
  return index >= 0 && pl_param_parse(&pl_params[index], text, value);
}

int pl_clap_value_event(const clap_event_header_t *header, double *value) {
  if (!header || header->space_id != CLAP_CORE_EVENT_SPACE_ID ||
      header->type != CLAP_EVENT_PARAM_VALUE)
    return -1;
  const clap_event_param_value_t *event = (const clap_event_param_value_t *)header;
  int index = pl_param_index(event->param_id);
  if (index >= 0)
    *value = from_host(index, event->value);
  return index;
}

static bool push(const clap_output_events_t *out, const pl_edit *edit) {
  clap_id id = pl_params[edit->index].number;
  if (edit->kind == PL_EDIT_CHANGE) {
    clap_event_param_value_t event = {
        {sizeof event, 0, CLAP_CORE_EVENT_SPACE_ID, CLAP_EVENT_PARAM_VALUE, CLAP_EVENT_IS_LIVE},
        .param_id = id,
        .note_id = -1,
        .port_index = -1,
        .channel = -1,
        .key = -1,
        .value = edit->value};
    return out->try_push(out, &event.header);
  }
  uint16_t type =
      edit->kind == PL_EDIT_BEGIN ? CLAP_EVENT_PARAM_GESTURE_BEGIN : CLAP_EVENT_PARAM_GESTURE_END;
  clap_event_param_gesture_t event = {
      {sizeof event, 0, CLAP_CORE_EVENT_SPACE_ID, type, CLAP_EVENT_IS_LIVE}, id};
  return out->try_push(out, &event.header);
}

void pl_clap_send_edits(pl_clap *clap, const clap_output_events_t *out) {
  while (out && (clap->has_unsent || pl_next_edit(clap->core, &clap->unsent))) {
    clap->has_unsent = !push(out, &clap->unsent);
    if (clap->has_unsent)
      return;
  }
}

// [audio while active, otherwise main]
static void flush(const clap_plugin_t *plugin, const clap_input_events_t *in,
                  const clap_output_events_t *out) {
  pl_clap *clap = pl_clap_of(plugin);
  for (uint32_t i = 0, events = in ? in->size(in) : 0; i < events; i++) {
    double value;
    int index = pl_clap_value_event(in->get(in, i), &value);
    if (index >= 0)
      pl_set_value(clap->core, (uint32_t)index, value);
  }
  pl_clap_send_edits(clap, out);
}

const clap_plugin_params_t pl_clap_params = {count,         get_info,      get_value,
                                             value_to_text, text_to_value, flush};
