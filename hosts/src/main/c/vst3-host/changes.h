// The parameter changes of one block, as a host hands them to a plugin.
#pragma once

#include "vst3/com.h"

enum { CHANGES_MAX_QUEUES = 128, CHANGES_MAX_POINTS = 512 };

typedef struct {
  com_object com;
  v3_param_id id;
  int32_t count;
  struct {
    int32_t time;
    double fraction;
  } points[CHANGES_MAX_POINTS];
} changes_queue;

typedef struct {
  com_object com;
  int32_t count;
  changes_queue queues[CHANGES_MAX_QUEUES];
} changes;

// Also empties them.
void changes_init(changes *list);

// A parameter's points must come in the order of time. False if there is no room.
bool changes_add(changes *list, v3_param_id id, int32_t time, double fraction);

// The same, but the value holds until then. `before` is the one that the block starts with.
bool changes_add_jump(changes *list, v3_param_id id, int32_t time, double fraction, double before);
