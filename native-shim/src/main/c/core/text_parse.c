// The twin of org.panlens.param.ValueParser. It uses nothing from libc that heeds the locale.
#include "core/params.h"

#include <math.h>
#include <string.h>

enum { LONGEST = PL_FOLDED_SIZE - 1 };

static bool is(const char *a, const char *b) {
  return strcmp(a, b) == 0;
}

static bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

static bool is_separator(char c) {
  return c == '.' || c == ',';
}

bool pl_fold(const char *text, char folded[PL_FOLDED_SIZE]) {
  static const struct {
    const char *from, *to;
  } PLAIN[] = {{" ", ""},      {"\t", ""},     {"\n", ""},      {"\r", ""},      {"\u00a0", ""},
               {"\u2009", ""}, {"\u202f", ""}, {"\u2212", "-"}, {"\u2013", "-"}, {"\u2014", "-"}};
  size_t length = 0;
  while (*text) {
    char next = *text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text;
    size_t used = 1;
    for (size_t i = 0; i < sizeof PLAIN / sizeof *PLAIN; i++)
      if (strncmp(text, PLAIN[i].from, strlen(PLAIN[i].from)) == 0) {
        next = *PLAIN[i].to;
        used = strlen(PLAIN[i].from);
      }
    text += used;
    if (next && length == LONGEST)
      return false;
    if (next)
      folded[length++] = next;
  }
  folded[length] = '\0';
  return true;
}

static double choice(const pl_param *param, const char *typed) {
  if (param->kind == PL_UNIT_SWITCH && (is(typed, "1") || is(typed, "true") || is(typed, "yes")))
    return 1;
  if (param->kind == PL_UNIT_SWITCH && (is(typed, "0") || is(typed, "false") || is(typed, "no")))
    return 0;
  char name[LONGEST + 1];
  for (uint32_t i = 0; i < param->choice_count; i++)
    if (pl_fold(param->choices[i], name) && is(typed, name))
      return i;
  return NAN;
}

static int read_sign(const char **at) {
  return **at == '-' || **at == '+' ? (*(*at)++ == '-' ? -1 : 1) : 0;
}

static int read_exponent(const char **text) {
  if (**text != 'e')
    return 0;
  const char *at = *text + 1;
  int sign = read_sign(&at) ?: 1, exponent = 0;
  for (int digits = 0; digits < 3 && is_digit(*at); digits++, *text = at)
    exponent = 10 * exponent + *at++ - '0';
  return sign * exponent;
}

// An unsigned decimal, or NaN. `thousands` is set for one like 1,000 or 12.500.
static double read_decimal(const char **at, bool *thousands) {
  double digits = 0;
  int whole = 0, decimals = 0;
  for (; is_digit(**at); whole++)
    digits = 10 * digits + (*(*at)++ - '0');
  if (is_separator(**at))
    for (++*at; is_digit(**at); decimals++)
      digits = 10 * digits + (*(*at)++ - '0');
  *thousands = whole >= 1 && whole <= 2 && decimals == 3 && **at != 'e';
  int exponent = read_exponent(at) - decimals;
  if (whole + decimals == 0)
    return NAN;
  return exponent < 0 ? digits / pow(10, -exponent) : digits ? digits * pow(10, exponent) : 0;
}

// What the letters after a number multiply it by; NaN if they do not suit the unit.
static double factor(pl_unit unit, const char *after) {
  if (is(after, "") || (unit == PL_UNIT_DECIBELS && is(after, "db")) ||
      (unit == PL_UNIT_HERTZ && is(after, "hz")) || (unit == PL_UNIT_PERCENT && is(after, "%")) ||
      (unit == PL_UNIT_MILLISECONDS && is(after, "ms")) ||
      (unit == PL_UNIT_DEGREES && (is(after, "°") || is(after, "deg") || is(after, "degrees"))))
    return 1;
  return unit == PL_UNIT_HERTZ && (is(after, "k") || is(after, "khz")) ? 1000 : NAN;
}

static double number(const pl_param *param, const char *at) {
  pl_unit unit = param->kind;
  if (unit == PL_UNIT_POSITION && (is(at, "c") || is(at, "centre") || is(at, "center")))
    return 0;
  if (unit == PL_UNIT_POSITION && (is(at, "left") || is(at, "right")))
    return is(at, "left") ? param->min : param->max;
  if (unit == PL_UNIT_SLOPE && is(at, "hard"))
    return param->max;

  char side = *at == 'l' || *at == 'r' ? *at++ : '\0';
  int sign = read_sign(&at);
  bool thousands;
  double size = read_decimal(&at, &thousands);
  if (!side && (is(at, "l") || is(at, "r")))
    side = *at++;
  if (side) {
    bool has_sides = unit == PL_UNIT_POSITION || unit == PL_UNIT_MOVE;
    return !has_sides || sign || *at ? NAN : side == 'l' ? -size : size;
  }
  if (unit == PL_UNIT_HERTZ && thousands && factor(unit, at) == 1)
    return NAN;
  return (sign ?: 1) * size * factor(unit, at);
}

bool pl_param_parse(const pl_param *param, const char *text, double *value) {
  char typed[LONGEST + 1];
  if (!pl_fold(text, typed))
    return false;
  double parsed = param->choice_count ? choice(param, typed) : number(param, typed);
  if (!(parsed >= param->min && parsed <= param->max))
    return false;
  *value = pl_param_snap(param, parsed);
  return true;
}
