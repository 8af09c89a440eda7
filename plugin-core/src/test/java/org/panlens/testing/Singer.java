package org.panlens.testing;

import java.util.Random;

/** A made-up singer: a buzz that scoops and wavers through a tune, behind changing vowels. */
public final class Singer {
  private static final double[][] VOWELS = {
    {730, 1090, 2440}, {530, 1840, 2480}, {570, 840, 2410}, {390, 1990, 2550}, {660, 1720, 2410}
  };
  private static final int[] STEPS = {0, 2, 4, 5, 7};
  private static final double SYLLABLE = 0.37;

  private Singer() {}

  /** The same song at every rate, with a level of about -20 dB. */
  public static float[] sing(double seconds, double rate, double lowestHertz, long seed) {
    Random random = new Random(seed);
    float[] samples = new float[(int) (seconds * rate)];
    double[] vowel = VOWELS[0];
    double[] nextVowel = VOWELS[1];
    double[] levels = new double[30];
    double note = 0;
    double phase = 0;
    for (int n = 0, syllable = -1; n < samples.length; n++) {
      double time = n / rate;
      if ((int) (time / SYLLABLE) != syllable) {
        syllable++;
        note = STEPS[random.nextInt(STEPS.length)];
        vowel = VOWELS[random.nextInt(VOWELS.length)];
        nextVowel = VOWELS[random.nextInt(VOWELS.length)];
      }
      double along = time / SYLLABLE - syllable;
      double waver = 0.3 * Math.sin(35 * time) + 0.1 * Math.sin(83 * time);
      double hertz = lowestHertz * Math.pow(2, (note - 2 * Math.exp(-7 * along) + waver) / 12);
      phase += 2 * Math.PI * hertz / rate;
      for (int harmonic = 1; harmonic < levels.length && harmonic * hertz < 3900; harmonic++) {
        if (n % 16 == 0) {
          levels[harmonic] = throat(harmonic * hertz, vowel, nextVowel, along) / harmonic;
        }
        double swell = Math.min(1, 12 * along * (1 - along));
        samples[n] += (float) (0.04 * swell * levels[harmonic] * Math.sin(harmonic * phase));
      }
    }
    return samples;
  }

  private static double throat(double hertz, double[] from, double[] to, double along) {
    double gain = 1;
    for (int formant = 0; formant < from.length; formant++) {
      double centre = from[formant] + along * along * (to[formant] - from[formant]);
      gain /= Math.hypot(1 - hertz * hertz / (centre * centre), 130 * hertz / (centre * centre));
    }
    return gain;
  }

  /** A band at the centre: a bass and plucked chords. */
  public static float[] accompaniment(double seconds, double rate) {
    double[] strings = {55, 110, 220, 277.18, 329.63};
    return Audio.samples(
        (int) (seconds * rate),
        n -> {
          double time = n / rate;
          double sum = 0;
          for (int harmonic = 1; harmonic <= 6; harmonic++) {
            double level = 0.07 * Math.exp(-(time % 0.5) * (1 + harmonic)) / harmonic;
            for (double hertz : strings) {
              sum += level * Math.sin(2 * Math.PI * hertz * (harmonic * (time % 0.5)));
            }
          }
          return sum;
        });
  }
}
