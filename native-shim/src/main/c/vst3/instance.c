#include "vst3/instance.h"

#include <math.h>

bool vst3_activate(vst3_instance *instance, int latency_choice) {
  instance->active_latency = latency_choice;
  instance->active = pl_activate_with(instance->core, instance->rate, latency_choice);
  return instance->active;
}

double vst3_shown_value(const vst3_instance *instance, uint32_t index) {
  double value = instance->untimed[index];
  return isnan(value) ? pl_value(instance->core, index) : value;
}

static void take_untimed(vst3_instance *instance, bool apply) {
  if (!atomic_exchange(&instance->any_untimed, false))
    return;
  for (uint32_t i = 0; i < PL_PARAM_COUNT; i++) {
    double value = atomic_exchange(&instance->untimed[i], NAN);
    if (apply && !isnan(value))
      pl_set_value(instance->core, i, value);
  }
}

void vst3_drop_untimed(vst3_instance *instance) {
  take_untimed(instance, false);
}

void vst3_apply_untimed(vst3_instance *instance) {
  take_untimed(instance, true);
}
