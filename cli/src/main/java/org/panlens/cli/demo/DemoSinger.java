package org.panlens.cli.demo;

import java.util.Random;

/**
 * A synthetic singer: the pulses of a glottis, whose pitch is never still, through formant filters.
 */
final class DemoSinger {
  /** The formants of "ah", "oh", "eh" and "ee", in hertz. */
  private static final int[][] VOWELS = {
    {780, 1250, 2800, 3700, 4600},
    {520, 900, 2700, 3500, 4500},
    {580, 1850, 2700, 3800, 4700},
    {380, 2300, 3000, 3900, 4800}
  };

  private static final int[] BANDWIDTHS = {110, 130, 180, 250, 300};

  private final int rate;
  private final Random random = new Random(2);
  private final double[] formants = new double[BANDWIDTHS.length];
  private final double[][] filterState = new double[BANDWIDTHS.length][2];
  private double pitch;
  private double drift;
  private double phase;
  private double flow;

  DemoSinger(int rate, double firstHertz) {
    this.rate = rate;
    pitch = firstHertz;
  }

  /** The next syllable, which glides from the last. */
  float[] sing(double hertz, int vowel, double seconds) {
    float[] samples = new float[(int) (seconds * rate)];
    for (int n = 0; n < samples.length; n++) {
      double t = (double) n / rate;
      pitch += (hertz - pitch) / (0.035 * rate);
      drift += (0.5 * random.nextGaussian() - drift) / (0.04 * rate);
      double vibrato = 0.02 * Math.min(1, 3 * t) * Math.sin(2 * Math.PI * 5.6 * t);
      double swell = Math.min(1, Math.min(0.1 + t / 0.06, 0.1 + (seconds - t) / 0.08));
      double pulse = swell * pulse(pitch * (1 + vibrato + drift));
      samples[n] = (float) vocalTract(pulse, VOWELS[vowel % VOWELS.length]);
    }
    return samples;
  }

  /** The change in the flow of air, which rises gently and is cut off sharply. */
  private double pulse(double hertz) {
    phase = (phase + hertz / rate) % 1;
    double open = Math.min(1, phase / 0.6);
    double before = flow;
    flow = open * open * (1 - open);
    return (flow - before) * rate / hertz + 0.5 * flow * random.nextGaussian();
  }

  private double vocalTract(double sound, int[] vowel) {
    for (int i = 0; i < formants.length; i++) {
      formants[i] =
          formants[i] == 0 ? vowel[i] : formants[i] + (vowel[i] - formants[i]) * 25 / rate;
      double radius = Math.exp(-Math.PI * BANDWIDTHS[i] / rate);
      double a = 2 * radius * Math.cos(2 * Math.PI * formants[i] / rate);
      double b = -radius * radius;
      sound = (1 - a - b) * sound + a * filterState[i][0] + b * filterState[i][1];
      filterState[i][1] = filterState[i][0];
      filterState[i][0] = sound;
    }
    return sound;
  }
}
