#include "clap-host/host.h"

#include <stdio.h>
#include <stdlib.h>

static uint32_t count_events(const clap_input_events_t *list) {
  return ((const event_list *)list)->count;
}

static const clap_event_header_t *get_event(const clap_input_events_t *list, uint32_t index) {
  return &((const event_list *)list)->events[index].header;
}

void fill_events(event_list *events, const change *changes, size_t count, uint64_t first_frame) {
  if (count > events->capacity) {
    events->capacity = 2 * count;
    events->events = realloc(events->events, events->capacity * sizeof *events->events);
    if (!events->events)
      abort();
  }
  events->list = (clap_input_events_t){NULL, count_events, get_event};
  events->count = (uint32_t)count;
  for (size_t i = 0; i < count; i++) {
    uint32_t time = changes[i].frame > first_frame ? changes[i].frame - first_frame : 0;
    events->events[i] = (clap_event_param_value_t){
        {sizeof *events->events, time, CLAP_CORE_EVENT_SPACE_ID, CLAP_EVENT_PARAM_VALUE, 0},
        .param_id = changes[i].id,
        .note_id = -1,
        .port_index = -1,
        .channel = -1,
        .key = -1,
        .value = changes[i].value};
  }
}

static bool print_event(const clap_output_events_t *list, const clap_event_header_t *header) {
  const clap_event_param_value_t *value = (const clap_event_param_value_t *)header;
  const clap_event_param_gesture_t *gesture = (const clap_event_param_gesture_t *)header;
  if (header->type == CLAP_EVENT_PARAM_VALUE)
    printf("event change %u %.17g\n", value->param_id, value->value);
  else if (header->type == CLAP_EVENT_PARAM_GESTURE_BEGIN)
    printf("event begin %u\n", gesture->param_id);
  else if (header->type == CLAP_EVENT_PARAM_GESTURE_END)
    printf("event end %u\n", gesture->param_id);
  return true;
}

const clap_output_events_t printed_events = {NULL, print_event};
