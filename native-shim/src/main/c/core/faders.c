#include "core/faders.h"

#include "link/ring.h"

#include <math.h>

#define RAMP_SECONDS 0.002
#define SETTLED 1e-6

static void hold_to_range(float *samples, uint32_t count, float least, float most) {
  for (uint32_t i = 0; i < count; i++) {
    float size = fabsf(samples[i]);
    if (!(size >= least && size <= most))
      samples[i] = size > most && isfinite(size) ? copysignf(most, samples[i]) : 0;
  }
}

void pl_hold_input(float *samples, uint32_t count) {
  hold_to_range(samples, count, 1e-30f, 0x1p16f);
}

void pl_hold_output(float *samples, uint32_t count) {
  hold_to_range(samples, count, 0, 0x1p32f);
}

static void jump(pl_ramp *ramp) {
  ramp->lead = ramp->value = ramp->target;
}

static bool is_settled(const pl_ramp *ramp) {
  return ramp->value == ramp->target && ramp->lead == ramp->target;
}

static float step(pl_ramp *ramp, double speed) {
  ramp->lead += speed * (ramp->target - ramp->lead);
  ramp->value += speed * (ramp->lead - ramp->value);
  if (fabs(ramp->target - ramp->value) + fabs(ramp->target - ramp->lead) < SETTLED)
    jump(ramp);
  return (float)ramp->value;
}

static float factor_of(double decibels) {
  return (float)exp(decibels * (M_LN10 / 20));
}

void pl_faders_reset(pl_faders *faders, const pl_format *format, bool hurried) {
  faders->capacity = format->capacity;
  faders->delay = hurried ? 0 : format->latency;
  faders->speed = -expm1(-1 / (RAMP_SECONDS * format->rate));
  faders->started = false;
  pl_faders_listen(faders, PL_HEAR_OUTPUT, 0, true);
}

bool pl_faders_set(pl_faders *faders, uint32_t index, double value) {
  if (index == PL_PARAM_OUTPUT_GAIN)
    faders->gain.target = factor_of(pl_param_snap(&pl_params[index], value));
  else if (index == PL_PARAM_BYPASS)
    faders->bypass.target = value;
  else
    return false;
  return true;
}

void pl_faders_listen(pl_faders *faders, pl_listening what, double decibels, bool at_once) {
  faders->of_output.target = what != PL_HEAR_INPUT;
  faders->of_input.target = what == PL_HEAR_INPUT    ? factor_of(decibels)
                            : what == PL_HEAR_CHANGE ? -1
                                                     : 0;
  faders->of_parts.target = what == PL_HEAR_OUTPUT;
  if (at_once) {
    jump(&faders->of_parts);
    jump(&faders->of_output);
    jump(&faders->of_input);
  }
}

static void follow(const pl_faders *faders, pl_ramp *ramp, float *past, uint64_t time, float *now,
                   uint32_t count) {
  if (!faders->started) {
    jump(ramp);
    for (uint32_t back = 1; back <= faders->delay; back++)
      past[(time - back) & (faders->capacity - 1)] = (float)ramp->value;
  }
  uint32_t i = 0;
  for (; i < count && !is_settled(ramp); i++)
    now[i] = step(ramp, faders->speed);
  for (float value = (float)ramp->value; i < count; i++)
    now[i] = value;
  pl_ring_write(past, faders->capacity, time, now, count);
  pl_ring_read(past, faders->capacity, time - faders->delay, now, count);
}

void pl_faders_advance(pl_faders *faders, uint64_t time, uint32_t count) {
  follow(faders, &faders->gain, faders->past[0], time, faders->gains, count);
  follow(faders, &faders->bypass, faders->past[1], time, faders->bypasses, count);
  faders->started = true;
}

bool pl_faders_pass_only_dry(const pl_faders *faders, uint32_t count) {
  for (uint32_t i = 0; i < count; i++)
    if (faders->bypasses[i] != 1)
      return false;
  return true;
}

void pl_faders_apply(const pl_faders *faders, const float *dry, float *audio, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    float bypass = faders->bypasses[i];
    audio[i] = bypass * dry[i] + (1 - bypass) * faders->gains[i] * audio[i];
  }
}

void pl_faders_of_parts(pl_faders *faders, float *gains, uint32_t count) {
  for (uint32_t i = 0; i < count; i++)
    gains[i] =
        (1 - faders->bypasses[i]) * faders->gains[i] * step(&faders->of_parts, faders->speed);
}

void pl_faders_monitor(pl_faders *faders, const float *const dry[2], float *const audio[2],
                       uint32_t count) {
  pl_ramp *output = &faders->of_output, *input = &faders->of_input;
  if (is_settled(output) && is_settled(input) && output->value == 1 && input->value == 0)
    return;
  for (uint32_t i = 0; i < count; i++) {
    float of_output = step(output, faders->speed), of_input = step(input, faders->speed);
    for (int c = 0; c < 2; c++)
      audio[c][i] = of_output * audio[c][i] + of_input * dry[c][i];
  }
}
