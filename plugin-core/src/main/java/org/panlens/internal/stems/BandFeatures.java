package org.panlens.internal.stems;

import static org.panlens.internal.math.Functions.sqrt;

import java.util.Arrays;
import org.panlens.internal.math.Functions;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Frame;

/**
 * What the network sees of a frame: twelve ratios a band, so that the level is no matter. {@code
 * training/stems/features.py} is the twin.
 */
final class BandFeatures {
  static final int COUNT = 12;

  /** Of a frame's mean band, under which a band counts as empty. */
  static final float FLOOR = 1e-7f;

  /** The loudness of a square wave at full scale, which no sound within full scale exceeds. */
  private static final float FULL_SCALE = 0.5f;

  /** A loudness 30 dB down. */
  private static final float FAR_QUIETER = 0.18f;

  /** Near 1, but 0 in a mono band, to which the filter must add no side. */
  final float[] sidePresence = row();

  private final StemBands bands;
  private final MidSide spectrum;
  private final PhaseFeatures phases;
  private final float[] power;
  private final float[] scratch;
  private final float[] mid = row();
  private final float[] side = row();
  private final float[] crossRe = row();
  private final float[] crossIm = row();
  private final float[] height = row();
  private final float[] heightBefore = row();
  private final float[] logHeight = row();
  private final float[] logSide = row();
  private final float[] loudness = new float[1];
  private final RunningMean usualLoudness = new RunningMean(1, 0.04f);
  private final RunningMean usualHeight = new RunningMean(StemBands.COUNT, 0.1f);
  private final RunningMean usualSteadiness = new RunningMean(StemBands.COUNT, 0.25f);
  private final float[] features = new float[StemBands.COUNT * COUNT];

  BandFeatures(StemBands bands) {
    this.bands = bands;
    spectrum = new MidSide(bands.bins());
    phases = new PhaseFeatures(bands);
    power = new float[bands.bins()];
    scratch = new float[bands.bins()];
  }

  void reset() {
    phases.reset();
    usualLoudness.reset();
    usualHeight.reset();
    usualSteadiness.reset();
    Arrays.fill(heightBefore, 0);
  }

  /** Describes a frame, and returns false if it is silent. */
  boolean listen(Frame frame) {
    Vectors.add(frame.leftPower(), frame.rightPower(), power);
    bands.gather(power, mid);
    float sum = 0;
    for (float band : mid) {
      sum += band;
    }
    float mean = 2 * sum / StemBands.COUNT; // mid and side have twice the channels' power
    if (mean < 1e-30f) {
      return false;
    }
    loudness[0] = sqrt(sqrt(mean));
    if (overloadHasEnded()) {
      reset();
    }
    spectrum.set(frame.mix(), 1 / sqrt(mean));
    gatherCovariance();
    phases.listen(spectrum, power);
    describe(loudness[0] / Math.max(usualLoudness.with(loudness)[0], 0.4f * loudness[0]));
    return true;
  }

  /** Band by band. */
  float[] values() {
    return features;
  }

  /** The running means would take seconds to forget it, and until then all would seem faint. */
  private boolean overloadHasEnded() {
    float usual = usualLoudness.mean[0];
    return usual > FULL_SCALE && loudness[0] < Math.min(FULL_SCALE, FAR_QUIETER * usual);
  }

  private void gatherCovariance() {
    Vectors.dot(spectrum.midRe, spectrum.midIm, spectrum.sideRe, spectrum.sideIm, scratch);
    bands.gather(scratch, crossRe);
    Vectors.determinant(spectrum.sideRe, spectrum.sideIm, spectrum.midRe, spectrum.midIm, scratch);
    bands.gather(scratch, crossIm);
    Vectors.dot(spectrum.midRe, spectrum.midIm, spectrum.midRe, spectrum.midIm, power);
    bands.gather(power, mid);
    Vectors.dot(spectrum.sideRe, spectrum.sideIm, spectrum.sideRe, spectrum.sideIm, scratch);
    bands.gather(scratch, side);
    Vectors.add(power, scratch, power);
  }

  /** A band's height is the fourth root of its power, against that of the last second's bands. */
  private void describe(float relativeLoudness) {
    for (int band = 0; band < StemBands.COUNT; band++) {
      float total = mid[band] + side[band] + FLOOR;
      height[band] = sqrt(sqrt(total)) * relativeLoudness;
      logHeight[band] = height[band];
      logSide[band] = side[band] / total + 1e-4f;
    }
    Functions.log(logHeight);
    Functions.log(logSide);
    float[] usual = usualHeight.with(height);
    float[] steady = usualSteadiness.with(phases.steadiness);
    for (int band = 0, at = 0; band < StemBands.COUNT; band++) {
      float total = mid[band] + side[band] + FLOOR;
      features[at++] = 0.7f + Math.max(-3.5f, logHeight[band]);
      features[at++] = sqrt(sqrt(mid[band])) * relativeLoudness - 0.5f;
      features[at++] = 0.7f + 0.2f * logSide[band];
      features[at++] = flushed(2 * crossRe[band] / total);
      features[at++] = flushed(2 * Math.abs(crossIm[band]) / total);
      features[at++] = contrast(height[band], heightBefore[band]);
      features[at++] = contrast(height[band], usual[band]);
      features[at++] = flushed(phases.steadiness[band]);
      features[at++] = flushed(phases.bend[band]);
      features[at++] = steady[band];
      features[at++] = flushed(phases.pairing[band]);
      features[at++] = flushed(phases.lateness[band]);
      heightBefore[band] = height[band];
      sidePresence[band] = side[band] / (side[band] + 1e-3f * mid[band] + 1e-30f);
    }
  }

  private static float contrast(float now, float before) {
    return 3 * (now - before) / (now + before);
  }

  /** Rounds what is next to nothing to zero, before products of it become denormal, and slow. */
  private static float flushed(float x) {
    return x + 1 - 1;
  }

  private static float[] row() {
    return new float[StemBands.COUNT];
  }

  /** The mean of the frames so far, each older one weighing less by the rate. */
  private static final class RunningMean {
    private final float rate;
    private final float[] mean;
    private float weight;

    RunningMean(int length, float rate) {
      this.rate = rate;
      mean = new float[length];
    }

    void reset() {
      weight = 0;
      Arrays.fill(mean, 0);
    }

    float[] with(float[] values) {
      weight = 1 + (1 - rate) * weight;
      float share = 1 / weight;
      for (int i = 0; i < mean.length; i++) {
        mean[i] += share * (values[i] + Functions.TINY - mean[i]);
      }
      return mean;
    }
  }
}
