// Runs under a locale with a decimal comma, which NativeTest makes.
#include "support/testing.h"

#include <locale.h>
#include <string.h>

static void the_hosts_locale_changes_nothing(void) {
  const pl_param *gain = &pl_params[index_of("zone1.gain")];
  char text[32];
  double value;
  CHECK(pl_param_format(gain, -4.5, text, sizeof text) && strcmp(text, "-4.5 dB") == 0);
  CHECK(pl_param_parse(gain, "-4.5 dB", &value) && value == -4.5);
  CHECK(pl_param_parse(gain, "2,25", &value) && value == 2.25);
}

static void a_short_buffer_is_never_overrun(void) {
  for (size_t size = 0; size <= 8; size++) {
    char *text = malloc(size);
    CHECK(pl_param_format(&pl_params[index_of("zone1.gain")], -4.5, text, size) == (size == 8));
    free(text);
  }
}

static void any_text_is_refused_or_gives_a_value_in_range(void) {
  static const char LETTERS[] = "0123456789999..,,eE+-lrkhzdb \xe2\x88\x92\xc2\xb0\xff";
  uint64_t seed = 1;
  int accepted = 0;
  for (int i = 0; i < 20000; i++) {
    char text[128] = "";
    for (size_t at = next_random(&seed) % (i % 16 ? 6 : sizeof text); at-- > 0;)
      text[at] = LETTERS[next_random(&seed) % (sizeof LETTERS - 1)];
    const pl_param *param = &pl_params[i % PL_PARAM_COUNT];
    double value = param->initial;
    accepted += pl_param_parse(param, text, &value);
    CHECK(value >= param->min && value <= param->max);
  }
  CHECK(accepted > 100);
}

static void a_trip_through_a_fraction_changes_no_value(void) {
  for (const pl_param *param = pl_params; param < pl_params + PL_PARAM_COUNT; param++)
    for (int i = 0; i <= 100; i++) {
      double value = pl_param_snap(param, param->min + (param->max - param->min) * i / 100);
      CHECK(pl_param_denormalise(param, (float)pl_param_normalise(param, value)) == value);
    }
}

int main(void) {
  CHECK(setlocale(LC_ALL, "") && strcmp(localeconv()->decimal_point, ",") == 0);
  the_hosts_locale_changes_nothing();
  a_short_buffer_is_never_overrun();
  any_text_is_refused_or_gives_a_value_in_range();
  a_trip_through_a_fraction_changes_no_value();
}
