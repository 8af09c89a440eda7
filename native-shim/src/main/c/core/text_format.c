// The twin of org.panlens.param.ValueFormat. It prints only integers, which no locale changes.
#include "core/params.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

// A value's size in multiples of `thousandths`, halves rounded up.
static long rounded(double value, long thousandths) {
  return (labs(lround(value * 1000)) + thousandths / 2) / thousandths;
}

static int format(const pl_param *param, double value, char *text, size_t size) {
  long tenths = rounded(value, 100);
  const char *minus = tenths && value < 0 ? "-" : "", *sign = tenths && value > 0 ? "+" : minus;
  char number[32];
  snprintf(number, sizeof number, tenths % 10 ? "%ld.%ld" : "%ld", tenths / 10, tenths % 10);

  switch (param->kind) {
  case PL_UNIT_POSITION:
    return tenths ? snprintf(text, size, "%c%s", value < 0 ? 'L' : 'R', number)
                  : snprintf(text, size, "C");
  case PL_UNIT_MOVE:
    return snprintf(text, size, "%s%s", sign, number);
  case PL_UNIT_SLOPE:
    return snprintf(text, size, "%s", value == param->max ? "hard" : number);
  case PL_UNIT_WIDTH:
  case PL_UNIT_DEGREES:
    return snprintf(text, size, "%s%s%s", minus, number, param->unit);
  case PL_UNIT_PERCENT:
    return snprintf(text, size, "%s %%", number);
  case PL_UNIT_DECIBELS: // one that cannot be negative is an amount, and needs no sign
    return snprintf(text, size, "%s%ld.%ld dB", param->min < 0 ? sign : "", tenths / 10,
                    tenths % 10);
  case PL_UNIT_HERTZ:
    tenths = rounded(value, 100000);
    return value < 999.5 ? snprintf(text, size, "%ld Hz", rounded(value, 1000))
                         : snprintf(text, size, "%ld.%ld kHz", tenths / 10, tenths % 10);
  case PL_UNIT_MILLISECONDS: {
    long micro = rounded(10 * value, 10);
    sign = !micro ? "" : value < 0 ? "-" : "+";
    return snprintf(text, size, "%s%ld.%03ld ms", sign, micro / 1000, micro % 1000);
  }
  default:
    return snprintf(text, size, "%s", param->choices[(int)value]);
  }
}

bool pl_param_format(const pl_param *param, double value, char *text, size_t size) {
  return (size_t)format(param, pl_param_snap(param, value), text, size) < size;
}
