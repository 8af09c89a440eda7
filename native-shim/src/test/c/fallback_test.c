#include "support/testing.h"

#include <math.h>

enum { RATE = 48000, FRAMES = 4800 };

static float dry[FRAMES], heard[2][FRAMES];

// The processed signal is the dry tone times `factor`, and is missing from `from` to `to`.
static void mix(double hertz, float factor, int from, int to) {
  pl_fallback fallback;
  pl_fallback_reset(&fallback, RATE);
  for (int i = 0; i < FRAMES; i++) {
    bool there = i < from || i >= to;
    dry[i] = (float)sin(2 * M_PI * hertz * i / RATE);
    heard[0][i] = heard[1][i] = there ? factor * dry[i] : NAN;
    pl_fallback_mix(&fallback, (const float *[]){dry + i, dry + i},
                    (float *[]){heard[0] + i, heard[1] + i}, there, 1);
  }
}

// How far any sample is from continuing the tone. A plain switch gives up to 1.
static double largest_kink(double hertz) {
  double turn = 2 * cos(2 * M_PI * hertz / RATE), largest = 0;
  for (int i = 2; i < FRAMES; i++)
    largest = fmax(largest, fabs(heard[0][i] - turn * heard[0][i - 1] + heard[0][i - 2]));
  return largest;
}

static void a_gap_of_any_length_anywhere_in_a_wave_makes_no_click(void) {
  for (double hertz = 41; hertz < 20000; hertz *= 2.7)
    for (int from = 1000; from < 1600; from += 101)
      for (int length = 1; length < 2000; length *= 6) {
        mix(hertz, 0, from, from + length);
        CHECK(largest_kink(hertz) < 0.02); // the fades themselves bend a high tone this much
        CHECK(heard[0][FRAMES - 1] == 0);
      }
}

static void five_milliseconds_into_a_gap_the_sound_is_exactly_dry(void) {
  mix(440, 0.1f, 1000, FRAMES);
  for (int i = 1240; i < FRAMES; i++)
    CHECK(heard[0][i] == dry[i]);
}

static void with_nothing_changed_a_gap_cannot_be_heard(void) {
  mix(440, 1, 1000, 2000);
  for (int i = 0; i < FRAMES; i++)
    CHECK(heard[1][i] == dry[i]);
}

int main(void) {
  a_gap_of_any_length_anywhere_in_a_wave_makes_no_click();
  five_milliseconds_into_a_gap_the_sound_is_exactly_dry();
  with_nothing_changed_a_gap_cannot_be_heard();
}
