#include "core/params.h"

#include <math.h>

int pl_param_index(uint32_t number) {
  for (int i = 0; i < PL_PARAM_COUNT; i++)
    if (pl_params[i].number == number)
      return i;
  return -1;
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
