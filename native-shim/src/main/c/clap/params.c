// Parameters carry their plain values, and their knobs follow them. [main], but for the events.
#include "clap/adapter.h"

#include <stdio.h>

enum { KNOB_OFFSET = 16 }; // from a frequency's number to its knob's, which no parameter may take

// What a CLAP id stands for.
typedef struct {
  int index; // -1 for nothing
  pl_scale scale;
} target;

bool pl_clap_has_knob(uint32_t index) {
  return pl_params[index].kind == PL_UNIT_HERTZ;
}

clap_id pl_clap_id(uint32_t index, pl_scale scale) {
  return pl_params[index].number + (scale == PL_FRACTION ? KNOB_OFFSET : 0);
}

static target find(clap_id id) {
  int index = pl_param_index(id);
  if (index >= 0)
    return (target){index, PL_PLAIN};
  index = pl_param_index(id - KNOB_OFFSET);
  return (target){index >= 0 && pl_clap_has_knob(index) ? index : -1, PL_FRACTION};
}

// Hosts may store automation by place, so the knobs keep theirs, before all that came later.
static target at_place(uint32_t place) {
  for (int i = 0; place >= PL_SECOND_EDITION_COUNT && i < PL_PARAM_COUNT; i++)
    if (pl_clap_has_knob(i) && place-- == PL_SECOND_EDITION_COUNT)
      return (target){i, PL_FRACTION};
  return (target){place < PL_PARAM_COUNT ? (int)place : -1, PL_PLAIN};
}

static double to_host(target of, double value) {
  return of.scale == PL_FRACTION ? pl_param_normalise(&pl_params[of.index], value) : value;
}

// CLAP truncates the value of a stepped parameter.
static double from_host(target of, double value) {
  const pl_param *param = &pl_params[of.index];
  if (of.scale == PL_FRACTION)
    return pl_param_denormalise(param, value);
  return param->choice_count && value > 0 && value < param->max ? (int)value : value;
}

static uint32_t count(const clap_plugin_t *plugin) {
  uint32_t places = PL_PARAM_COUNT;
  while (at_place(places).index >= 0)
    places++;
  return places;
}

static bool get_info(const clap_plugin_t *plugin, uint32_t place, clap_param_info_t *info) {
  target of = at_place(place);
  if (of.index < 0)
    return false;
  const pl_param *param = &pl_params[of.index];
  *info = (clap_param_info_t){
      .id = pl_clap_id(of.index, of.scale),
      .flags = (param->automatable ? CLAP_PARAM_IS_AUTOMATABLE : 0) |
               (param->choice_count ? CLAP_PARAM_IS_STEPPED : CLAP_PARAM_IS_MODULATABLE) |
               (param->kind == PL_UNIT_CHOICE ? PL_CLAP_PARAM_IS_ENUM : 0) |
               (of.index == PL_PARAM_BYPASS ? CLAP_PARAM_IS_BYPASS : 0),
      .min_value = to_host(of, param->min),
      .max_value = to_host(of, param->max),
      .default_value = to_host(of, param->initial),
  };
  snprintf(info->name, sizeof info->name, "%s%s", param->name,
           of.scale == PL_FRACTION ? " Knob" : "");
  snprintf(info->module, sizeof info->module, "%s", param->group);
  return true;
}

static bool get_value(const clap_plugin_t *plugin, clap_id id, double *value) {
  target of = find(id);
  if (of.index >= 0)
    *value = to_host(of, pl_value(pl_clap_of(plugin)->core, (uint32_t)of.index));
  return of.index >= 0;
}

static bool value_to_text(const clap_plugin_t *plugin, clap_id id, double value, char *text,
                          uint32_t size) {
  target of = find(id);
  return of.index >= 0 && pl_param_format(&pl_params[of.index], from_host(of, value), text, size);
}

static bool text_to_value(const clap_plugin_t *plugin, clap_id id, const char *text,
                          double *value) {
  target of = find(id);
  if (of.index < 0 || !pl_param_parse(&pl_params[of.index], text, value))
    return false;
  *value = to_host(of, *value);
  return true;
}

void pl_clap_apply(pl_clap *clap, const clap_event_header_t *event, bool in_block) {
  if (!event || event->space_id != CLAP_CORE_EVENT_SPACE_ID)
    return;
  if (event->type == CLAP_EVENT_PARAM_VALUE) {
    const clap_event_param_value_t *change = (const clap_event_param_value_t *)event;
    target of = find(change->param_id);
    if (of.index < 0)
      return;
    (in_block ? pl_automate : pl_set_value)(clap->core, of.index, from_host(of, change->value));
    clap->told[of.scale][of.index] = pl_value(clap->core, of.index);
  } else if (event->type == CLAP_EVENT_PARAM_MOD) {
    const clap_event_param_mod_t *change = (const clap_event_param_mod_t *)event;
    target of = find(change->param_id);
    if (of.index >= 0)
      (in_block ? pl_modulate : pl_set_modulation)(clap->core, of.index, of.scale, change->amount);
  }
}

static bool push_value(const clap_output_events_t *out, target of, double value, uint32_t time,
                       uint32_t flags) {
  clap_event_param_value_t event = {
      {sizeof event, time, CLAP_CORE_EVENT_SPACE_ID, CLAP_EVENT_PARAM_VALUE, flags},
      .param_id = pl_clap_id(of.index, of.scale),
      .note_id = -1,
      .port_index = -1,
      .channel = -1,
      .key = -1,
      .value = to_host(of, value)};
  return out->try_push(out, &event.header);
}

static bool push(const clap_output_events_t *out, const pl_edit *edit) {
  clap_id id = pl_params[edit->index].number;
  if (edit->kind == PL_EDIT_CHANGE)
    return push_value(out, (target){(int)edit->index, PL_PLAIN}, edit->value, 0,
                      CLAP_EVENT_IS_LIVE);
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
    clap->told[PL_PLAIN][clap->unsent.index] = clap->unsent.value;
  }
}

void pl_clap_send_knobs(pl_clap *clap, const clap_output_events_t *out, uint32_t time) {
  for (int i = 0; out && i < PL_PARAM_COUNT; i++) {
    double value = pl_value(clap->core, i);
    for (pl_scale scale = 0; pl_clap_has_knob(i) && scale < PL_SCALES; scale++)
      if (clap->told[scale][i] != value &&
          push_value(out, (target){i, scale}, value, time, CLAP_EVENT_DONT_RECORD))
        clap->told[scale][i] = value;
  }
}

void pl_clap_rescan_values(pl_clap *clap) {
  for (int i = 0; i < PL_PARAM_COUNT; i++)
    clap->told[PL_PLAIN][i] = clap->told[PL_FRACTION][i] = pl_value(clap->core, i);
  if (clap->host_params)
    clap->host_params->rescan(clap->host, CLAP_PARAM_RESCAN_VALUES);
}

// [audio while active, otherwise main]
static void flush(const clap_plugin_t *plugin, const clap_input_events_t *in,
                  const clap_output_events_t *out) {
  pl_clap *clap = pl_clap_of(plugin);
  for (uint32_t i = 0, events = in ? in->size(in) : 0; i < events; i++)
    pl_clap_apply(clap, in->get(in, i), false);
  pl_clap_send_edits(clap, out);
  pl_clap_send_knobs(clap, out, 0);
}

const clap_plugin_params_t pl_clap_params = {count,         get_info,      get_value,
                                             value_to_text, text_to_value, flush};
