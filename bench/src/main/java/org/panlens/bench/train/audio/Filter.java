package org.panlens.bench.train.audio;

/** A state-variable filter with trapezoidal integrators, which may be retuned while it runs. */
final class Filter {
  private double gain;
  private double damping;
  private double scale;
  private double first;
  private double second;
  private double low;

  Filter tune(double hertz, double quality) {
    gain = Math.tan(Math.PI * Math.min(hertz / Song.RATE, 0.47));
    damping = 1 / quality;
    scale = 1 / (1 + gain * (gain + damping));
    return this;
  }

  /** A band pass that peaks at 1. */
  double band(double input) {
    double band = scale * (first + gain * (input + 1e-20 - second));
    low = second + gain * band;
    first = 2 * band - first;
    second = 2 * low - second;
    return damping * band;
  }

  double low(double input) {
    band(input);
    return low;
  }

  double high(double input) {
    double band = band(input);
    return input - band - low;
  }
}
