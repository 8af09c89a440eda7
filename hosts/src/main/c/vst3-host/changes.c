#include "vst3-host/changes.h"

static v3_param_id get_param_id(void *self) {
  return ((changes_queue *)com_owner(self))->id;
}

static int32_t get_point_count(void *self) {
  return ((changes_queue *)com_owner(self))->count;
}

static v3_result get_point(void *self, int32_t index, int32_t *time, double *fraction) {
  changes_queue *queue = com_owner(self);
  if (index < 0 || index >= queue->count)
    return V3_INVALID_ARG;
  *time = queue->points[index].time;
  *fraction = queue->points[index].fraction;
  return V3_OK;
}

static const struct v3_param_value_queue queue_methods = {
    COM_METHODS,
    .get_param_id = get_param_id,
    .get_point_count = get_point_count,
    .get_point = get_point,
};

static int32_t get_param_count(void *self) {
  return ((changes *)com_owner(self))->count;
}

static struct v3_param_value_queue **get_param_data(void *self, int32_t index) {
  changes *list = com_owner(self);
  return index >= 0 && index < list->count ? (void *)list->queues[index].com.interfaces : NULL;
}

static const struct v3_param_changes changes_methods = {
    COM_METHODS,
    .get_param_count = get_param_count,
    .get_param_data = get_param_data,
};

void changes_init(changes *list) {
  list->com = (com_object){.interfaces = {{&changes_methods, .iids = {v3_param_changes_iid}}}};
  com_init(&list->com);
  list->count = 0;
}

static changes_queue *queue_for(changes *list, v3_param_id id) {
  for (int32_t i = 0; i < list->count; i++)
    if (list->queues[i].id == id)
      return &list->queues[i];
  if (list->count == CHANGES_MAX_QUEUES)
    return NULL;
  changes_queue *queue = &list->queues[list->count++];
  queue->com = (com_object){.interfaces = {{&queue_methods, .iids = {v3_param_value_queue_iid}}}};
  com_init(&queue->com);
  queue->id = id;
  queue->count = 0;
  return queue;
}

bool changes_add(changes *list, v3_param_id id, int32_t time, double fraction) {
  changes_queue *queue = queue_for(list, id);
  if (!queue || queue->count == CHANGES_MAX_POINTS)
    return false;
  queue->points[queue->count].time = time;
  queue->points[queue->count++].fraction = fraction;
  return true;
}

bool changes_add_jump(changes *list, v3_param_id id, int32_t time, double fraction, double before) {
  const changes_queue *queue = queue_for(list, id);
  int32_t since = -1;
  if (queue && queue->count > 0) {
    since = queue->points[queue->count - 1].time;
    before = queue->points[queue->count - 1].fraction;
  }
  return (time - 1 <= since || changes_add(list, id, time - 1, before)) &&
         changes_add(list, id, time, fraction);
}
