#include "vst3/notices.h"
#include "vst3/edits.h"

enum { TIMER_MILLISECONDS = 100 };

static int wanted_latency(const vst3_instance *instance) {
  return (int)pl_value(instance->core, PL_PARAM_LATENCY);
}

static v3_timer_handler **timer_of(vst3_instance *instance) {
  return (v3_timer_handler **)&instance->com.interfaces[VST3_TIMER_INTERFACE];
}

static void on_timer(void *self) {
  vst3_tell_host_from_timer(com_owner(self));
}

void vst3_notices_start(vst3_instance *instance, void *host) {
  vst3_notices *notices = &instance->notices;
  notices->ui_thread = pl_thread_id();
  if (notices->loop || notices->timer)
    return;
  if ((notices->loop = com_ask(host, v3_run_loop_iid)))
    V3_CALL(notices->loop, register_timer, timer_of(instance), TIMER_MILLISECONDS);
  else if (instance->in_ardour) // other hosts make calls enough
    notices->timer = pl_timer_start(TIMER_MILLISECONDS, on_timer, timer_of(instance));
}

void vst3_notices_stop(vst3_instance *instance) {
  struct v3_run_loop **loop = instance->notices.loop;
  instance->notices.loop = NULL;
  if (loop)
    V3_CALL(loop, unregister_timer, timer_of(instance));
  com_release(loop);
  pl_timer_stop(instance->notices.timer);
  instance->notices.timer = NULL;
}

bool vst3_on_ui_thread(const vst3_instance *instance) {
  return pl_thread_id() == instance->notices.ui_thread;
}

void vst3_tell_host(vst3_instance *instance) {
  vst3_notices *notices = &instance->notices;
  struct v3_component_handler **handler = instance->handler;
  if (!vst3_on_ui_thread(instance) || notices->may_be_locked || notices->telling || !handler)
    return;
  int latency = wanted_latency(instance);
  int32_t changes = 0;
  if (atomic_exchange(&notices->told_latency, latency) != latency)
    changes |= V3_RESTART_LATENCY_CHANGED;
  if (atomic_exchange(&notices->values_changed, false))
    changes |= V3_RESTART_PARAM_VALUES_CHANGED;
  notices->telling = true;
  if (changes)
    V3_CALL(handler, restart_component, changes);
  notices->telling = false;
}

void vst3_tell_host_from_timer(vst3_instance *instance) {
  // Ardour 7 lends its run loop only once an editor has been opened.
  vst3_notices_start(instance, instance->in_ardour ? instance->handler : NULL);
  instance->notices.may_be_locked = false;
  vst3_tell_host(instance);
}

const v3_timer_handler vst3_timer_methods = {COM_METHODS, .on_timer = on_timer};

void vst3_before_load(vst3_instance *instance, double *shown) {
  instance->notices.may_be_locked = instance->in_ardour;
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
    shown[i] = vst3_shown_value(instance, i);
}

void vst3_after_load(vst3_instance *instance, const double *shown) {
  // Ardour takes an edit without its lock, and so can show the new values at once.
  if (instance->in_ardour && instance->active && vst3_on_ui_thread(instance)) {
    instance->notices.values_changed = false;
    for (uint32_t i = 0; i < PL_PARAM_COUNT; i++)
      if (pl_value(instance->core, i) != shown[i])
        vst3_report_edit(instance, i);
  }
  vst3_tell_host(instance);
}

void vst3_note_block(vst3_instance *instance) {
  vst3_notices *notices = &instance->notices;
  bool is_copy = instance->in_ardour && vst3_on_ui_thread(instance);
  notices->may_be_locked = is_copy;
  if (is_copy) // Ardour reckons with the original's latency
    notices->read_latency = wanted_latency(instance);
}

// Ardour also restarts a plugin, and asks, on the audio thread as an export begins, when it is too
// late to compensate. So there it gets only what it has been told of.
int vst3_report_latency(vst3_instance *instance) {
  vst3_notices *notices = &instance->notices;
  if (!instance->in_ardour)
    notices->told_latency = wanted_latency(instance);
  return notices->read_latency = notices->told_latency;
}

int vst3_latency_to_start_with(vst3_instance *instance) {
  vst3_notices *notices = &instance->notices;
  if (!instance->in_ardour)
    return notices->read_latency = wanted_latency(instance);
  if (vst3_on_ui_thread(instance))
    notices->told_latency = wanted_latency(instance);
  return notices->read_latency = notices->told_latency;
}
