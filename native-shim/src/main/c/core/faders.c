#include "core/faders.h"

#include "link/ring.h"

#include <math.h>

#define RAMP_SECONDS 0.002
#define SETTLED 1e-6

enum { LIVE, STUDIO, FINE }; // the choices of `latency`

static void sanitise(float *samples, uint32_t count, float least, float most) {
  for (uint32_t i = 0; i < count; i++) {
    float size = fabsf(samples[i]);
    if (!(size >= least && size <= most))
      samples[i] = size > most && isfinite(size) ? copysignf(most, samples[i]) : 0;
  }
}

void pl_sanitise_input(float *samples, uint32_t count) {
  sanitise(samples, count, 1e-30f, 0x1p16f);
}

void pl_sanitise_output(float *samples, uint32_t count) {
  sanitise(samples, count, 0, 0x1p32f);
}

static void jump(pl_ramp *ramp) {
  ramp->lead = ramp->value = ramp->target;
}

static bool is_settled(const pl_ramp *ramp) {
  return ramp->value == ramp->target && ramp->lead == ramp->target;
}

static bool rests_at(const pl_ramp *ramp, double value) {
  return is_settled(ramp) && ramp->value == value;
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

static uint32_t hop_of(const pl_format *format) {
  return format->step / (format->choice == LIVE ? 2 : 4);
}

// In proportion to Windows.product().
static double frame_weight(const pl_format *format, uint32_t n) {
  double angle = 2 * M_PI * n / format->step;
  double window = format->choice == FINE ? 0.35875 - 0.48829 * cos(angle) +
                                               0.14128 * cos(2 * angle) - 0.01168 * cos(3 * angle)
                                         : 0.5 - 0.5 * cos(angle);
  return format->choice == LIVE ? window : window * window;
}

static void tabulate_crossfade(const pl_format *format, float *crossfade) {
  uint32_t hop = hop_of(format), hops = format->step / hop;
  for (uint32_t n = 0; n < hop; n++) {
    double sums[4], sum = 0;
    for (uint32_t i = 0; i < hops; i++)
      sums[i] = sum += frame_weight(format, n + i * hop);
    for (uint32_t i = 0; i < hops; i++)
      crossfade[n + i * hop] = (float)(sums[i] / sum);
  }
}

void pl_faders_reset(pl_faders *faders, const pl_format *format, bool early_automation) {
  if (format->step != faders->format.step || format->choice != faders->format.choice)
    tabulate_crossfade(format, faders->arrays[PL_CROSSFADE]);
  faders->format = *format;
  faders->early_automation = early_automation;
  faders->speed = -expm1(-1 / (RAMP_SECONDS * format->rate));
  faders->started = false;
  pl_faders_listen(faders, (pl_monitoring){0}, true);
}

bool pl_faders_set(pl_faders *faders, uint32_t index, double value) {
  if (index == PL_PARAM_OUTPUT_GAIN)
    faders->wanted_gain = factor_of(pl_param_snap(&pl_params[index], value));
  else if (index == PL_PARAM_BYPASS)
    faders->bypass.target = value;
  else
    return false;
  return true;
}

void pl_faders_notice(pl_faders *faders, uint32_t index, double old_value, double value) {
  const pl_param *param = &pl_params[index];
  faders->frames_change |=
      pl_param_part(index) < 0 && pl_param_snap(param, old_value) != pl_param_snap(param, value);
}

void pl_faders_listen(pl_faders *faders, pl_monitoring wanted, bool at_once) {
  pl_listening what = wanted.what;
  faders->of_output.target = what != PL_HEAR_INPUT;
  faders->of_input.target = what == PL_HEAR_INPUT    ? factor_of(wanted.decibels)
                            : what == PL_HEAR_CHANGE ? -1
                                                     : 0;
  faders->of_parts.target = what == PL_HEAR_OUTPUT && !wanted.mono;
  faders->to_mono.target = wanted.mono;
  if (at_once) {
    jump(&faders->of_parts);
    jump(&faders->to_mono);
    jump(&faders->of_output);
    jump(&faders->of_input);
  }
}

static float *at(const pl_faders *faders, int ring, int64_t time) {
  return &faders->arrays[ring][time & (faders->format.capacity - 1)];
}

// The time of the sample that the ramps reach while the one of time `now` enters.
static int64_t head_at(const pl_faders *faders, int64_t now) {
  return faders->early_automation ? now - faders->format.latency : now;
}

static void start(pl_faders *faders, int64_t now) {
  faders->started = true;
  faders->origin = now;
  faders->crossfade_end = INT64_MIN;
  faders->waits_for_frame = false;
  faders->gain.target = faders->taken_gain = faders->wanted_gain;
  jump(&faders->gain);
  jump(&faders->bypass);
  for (int64_t time = now - faders->format.latency; time < now; time++) {
    *at(faders, PL_GAINS, time) = (float)faders->gain.value;
    *at(faders, PL_BYPASSES, time) = (float)faders->bypass.value;
  }
}

static float rescale(pl_ramp *ramp, float target) {
  double ratio = target / ramp->target;
  *ramp = is_settled(ramp) ? (pl_ramp){target, target, target}
                           : (pl_ramp){target, ramp->lead * ratio, ramp->value * ratio};
  return (float)ratio;
}

// The engine takes the controls for a frame at time `now`.
static void begin_crossfade(pl_faders *faders, int64_t now) {
  if (!faders->waits_for_frame)
    return;
  faders->waits_for_frame = false;
  float ratio = rescale(&faders->gain, faders->taken_gain);
  int64_t size = faders->format.step, head = head_at(faders, now);
  int64_t first = now - (faders->early_automation ? size : size / 2);
  for (int64_t time = first; time < head; time++)
    *at(faders, PL_GAINS, time) *= ratio;
  for (int64_t time = now - faders->format.latency; time < first + size; time++) {
    float *divisor = at(faders, PL_DIVISORS, time);
    float weight = time < first ? 0 : faders->arrays[PL_CROSSFADE][time - first];
    if (time >= faders->crossfade_end)
      *divisor = 1;
    if (time >= first || time >= head)
      *divisor = ratio * (*divisor - weight) + weight;
  }
  faders->crossfade_end = first + size;
}

static void follow(const pl_faders *faders, pl_ramp *ramp, int ring, int64_t now, float *leaving,
                   uint32_t count) {
  uint32_t i = 0, capacity = faders->format.capacity;
  for (; i < count && !is_settled(ramp); i++)
    leaving[i] = step(ramp, faders->speed);
  for (float value = (float)ramp->value; i < count; i++)
    leaving[i] = value;
  pl_ring_write(faders->arrays[ring], capacity, head_at(faders, now), leaving, count);
  pl_ring_read(faders->arrays[ring], capacity, now - faders->format.latency, leaving, count);
}

static void take_gain(pl_faders *faders, int64_t now) {
  bool in_step = faders->frames_change || head_at(faders, now) < faders->crossfade_end;
  faders->waits_for_frame |= in_step && faders->wanted_gain != faders->taken_gain;
  faders->frames_change = false;
  faders->taken_gain = faders->wanted_gain;
  if (!faders->waits_for_frame)
    faders->gain.target = faders->taken_gain;
}

void pl_faders_advance(pl_faders *faders, uint64_t time, uint32_t count) {
  int64_t now = (int64_t)time;
  if (!faders->started)
    start(faders, now);
  take_gain(faders, now);
  uint32_t hop = hop_of(&faders->format);
  for (uint32_t done = 0; done < count;) {
    uint32_t filled = (uint32_t)((now - faders->origin) % hop);
    uint32_t length = count - done < hop - filled ? count - done : hop - filled;
    if (filled == 0 && !faders->early_automation)
      begin_crossfade(faders, now);
    follow(faders, &faders->gain, PL_GAINS, now, faders->gains + done, length);
    follow(faders, &faders->bypass, PL_BYPASSES, now, faders->bypasses + done, length);
    int64_t leaving = now - faders->format.latency;
    for (uint32_t i = 0; i < length && leaving + i < faders->crossfade_end; i++)
      faders->gains[done + i] /= *at(faders, PL_DIVISORS, leaving + i);
    done += length;
    now += length;
    if (filled + length == hop && faders->early_automation)
      begin_crossfade(faders, now);
  }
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
  if (rests_at(output, 1) && rests_at(input, 0) && rests_at(&faders->to_mono, 0))
    return;
  for (uint32_t i = 0; i < count; i++) {
    float of_output = step(output, faders->speed), of_input = step(input, faders->speed);
    for (int c = 0; c < 2; c++)
      audio[c][i] = of_output * audio[c][i] + of_input * dry[c][i];
    float side = step(&faders->to_mono, faders->speed) * (audio[0][i] - audio[1][i]) / 2;
    audio[0][i] -= side;
    audio[1][i] += side;
  }
}
