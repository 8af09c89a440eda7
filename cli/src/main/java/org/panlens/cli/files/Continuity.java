package org.panlens.cli.files;

import java.util.Arrays;
import org.panlens.internal.stft.FrameFormat;

/**
 * Tells whether one piece of audio carries on another, as the two sides of a cut in a song do.
 *
 * <p>Linear predictors are fitted to the sound on both sides. The first samples after the cut are
 * then predicted in three ways: from the samples before it, from silence, and from nothing. The
 * sound is continuous if the first makes them much likelier than both others do, and likewise
 * backwards. So other music is refused however loud, as are fades to silence, and white noise, of
 * which nothing can be told.
 */
final class Continuity {
  /** The natural logarithm of the likelihood ratio that is enough: 20 to 1. */
  private static final double ENOUGH_EVIDENCE = 3;

  /** -80 dBFS, as a power. */
  private static final double SILENCE = 1e-8;

  /** -90 dBFS. An error under this is as good as none. */
  private static final double ROUNDING = 1e-9;

  private static final int COARSE_RATE = 5500;
  private static final int COARSE_ORDER = 32;
  private static final int COARSE_WINDOW = 256;

  /**
   * A way of looking at the cut.
   *
   * @param decimation how many samples are averaged into one
   * @param order how many samples on each side are predicted
   * @param noiseFloor the share of the power that the predictors take for white noise
   */
  private record Scale(int decimation, int order, double noiseFloor) {}

  /** Every sample counts. */
  private static final Scale FINE = new Scale(1, 16, 1e-7);

  /** Lossy coding spoils the samples next to a file's edge, but not the slower waveform. */
  private final Scale coarse;

  Continuity(int sampleRate) {
    int rate = Math.min(sampleRate, FrameFormat.HIGHEST_RATE); // A header can claim any.
    coarse = new Scale(Math.max(1, rate / COARSE_RATE), COARSE_ORDER, 1e-2);
  }

  /** How many samples of each side it wants: about 46 ms. An eighth of them will do. */
  int window() {
    return COARSE_WINDOW * coarse.decimation();
  }

  /** Whether there are enough samples to judge, and sound in them. A constant is no sound. */
  boolean hasSound(float[][] side) {
    double power = 0;
    for (float[] channel : side) {
      double sum = 0;
      double squares = 0;
      for (float sample : channel) {
        sum += sample;
        squares += sample * sample;
      }
      power += (squares - sum * sum / channel.length) / channel.length / side.length;
    }
    return side[0].length >= coarse.order() * coarse.decimation() && power > SILENCE;
  }

  /** Takes the left and right channel of the end of one piece and the start of the next. */
  boolean runsAcross(float[][] end, float[][] start) {
    return hasSound(end)
        && hasSound(start)
        && (evidence(end, start, FINE) > ENOUGH_EVIDENCE
            || evidence(end, start, coarse) > ENOUGH_EVIDENCE);
  }

  /** Mid and side are nearly independent, so their evidence adds up. */
  private static double evidence(float[][] end, float[][] start, Scale scale) {
    double evidence = 0;
    for (int sign : new int[] {1, -1}) {
      double[] before = outwards(end, true, sign, scale.decimation());
      double[] after = outwards(start, false, sign, scale.decimation());
      double[] correlation = new double[2 * scale.order()];
      addAutocorrelation(before, correlation);
      addAutocorrelation(after, correlation);
      if (correlation[0] > ROUNDING) {
        correlation[0] *= 1 + scale.noiseFloor();
        Predictors predictors = new Predictors(correlation);
        evidence += (predictors.evidence(before, after) + predictors.evidence(after, before)) / 2;
      }
    }
    return evidence;
  }

  /** Left plus or minus right, decimated, from the cut outwards. */
  private static double[] outwards(float[][] side, boolean backwards, int sign, int decimation) {
    int length = side[0].length;
    double[] signal = new double[length / decimation];
    for (int n = 0; n < signal.length * decimation; n++) {
      int at = backwards ? length - 1 - n : n;
      signal[n / decimation] += (side[0][at] + sign * side[1][at]) / (double) decimation;
    }
    return signal;
  }

  /** Under a Hann window. */
  private static void addAutocorrelation(double[] signal, double[] byLag) {
    double[] windowed = new double[signal.length];
    Arrays.setAll(windowed, n -> signal[n] * Math.pow(Math.sin(Math.PI * n / signal.length), 2));
    for (int lag = 0; lag < byLag.length; lag++) {
      for (int n = lag; n < windowed.length; n++) {
        byLag[lag] += windowed[n] * windowed[n - lag];
      }
    }
  }

  /** The linear predictor of each order, by the Levinson-Durbin recursion. */
  private static final class Predictors {
    private final double[][] coefficients;
    private final double[] errorPower;

    Predictors(double[] correlation) {
      coefficients = new double[correlation.length][0];
      errorPower = new double[correlation.length];
      errorPower[0] = 1;
      for (int order = 1; order < correlation.length; order++) {
        double[] last = coefficients[order - 1];
        double unexplained = correlation[order];
        for (int k = 0; k < last.length; k++) {
          unexplained -= last[k] * correlation[order - 1 - k];
        }
        double reflection = unexplained / (errorPower[order - 1] * correlation[0]);
        coefficients[order] = new double[order];
        for (int k = 0; k < last.length; k++) {
          coefficients[order][k] = last[k] - reflection * last[last.length - 1 - k];
        }
        coefficients[order][order - 1] = reflection;
        errorPower[order] = errorPower[order - 1] * (1 - reflection * reflection);
      }
    }

    /** The log-likelihood ratio for one side, given the other. Both run from the cut outwards. */
    double evidence(double[] given, double[] predicted) {
      int order = coefficients.length / 2;
      double fromNothing = logLikelihood(new double[0], predicted);
      double fromSilence = logLikelihood(new double[order], predicted);
      return logLikelihood(Arrays.copyOf(given, order), predicted)
          - Math.max(fromNothing, fromSilence);
    }

    /** Gaussian, at the level that fits the errors best. The past runs from the newest back. */
    private double logLikelihood(double[] past, double[] samples) {
      int count = coefficients.length / 2;
      double errors = 0;
      double logPowers = 0;
      for (int n = 0; n < count; n++) {
        int order = past.length + n;
        double error = samples[n];
        for (int k = 0; k < order; k++) {
          error -= coefficients[order][k] * (k < n ? samples[n - 1 - k] : past[k - n]);
        }
        // Against the highest order's power, so that the errors keep the samples' unit.
        double power = errorPower[order] / errorPower[errorPower.length - 1];
        errors += error * error / power;
        logPowers += Math.log(power);
      }
      return -(logPowers + count * Math.log(errors / count + ROUNDING / 100)) / 2;
    }
  }
}
