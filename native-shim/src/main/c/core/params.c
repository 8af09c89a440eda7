#include "core/params.h"

#include <math.h>

static const uint32_t OUTPUTS[PL_PARTS] = PL_PART_OUTPUTS;

int pl_param_index(uint32_t number) {
  for (int i = 0; i < PL_PARAM_COUNT; i++)
    if (pl_params[i].number == number)
      return i;
  return -1;
}

int pl_param_part(uint32_t index) {
  for (int part = 0; part < PL_PARTS; part++)
    if (OUTPUTS[part] == index)
      return part;
  return -1;
}

const char *pl_part_name(uint32_t part) {
  return part < PL_ZONE_COUNT ? pl_params[OUTPUTS[part]].group : "Rest";
}

double pl_param_clamp(const pl_param *param, double value) {
  if (isnan(value))
    return param->initial;
  value = fmax(param->min, fmin(param->max, value));
  return param->choice_count ? floor(value + 0.5) : value;
}

double pl_param_snap(const pl_param *param, double value) {
  return floor(pl_param_clamp(param, value) * param->steps_per_unit + 0.5) / param->steps_per_unit;
}

double pl_param_normalise(const pl_param *param, double value) {
  value = pl_param_snap(param, value);
  return param->logarithmic ? log(value / param->min) / log(param->max / param->min)
                            : (value - param->min) / (param->max - param->min);
}

double pl_param_denormalise(const pl_param *param, double fraction) {
  return pl_param_snap(param, param->logarithmic
                                  ? param->min * pow(param->max / param->min, fraction)
                                  : param->min + fraction * (param->max - param->min));
}
