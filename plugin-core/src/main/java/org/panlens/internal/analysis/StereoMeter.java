package org.panlens.internal.analysis;

/** Tells how the two channels of a mix relate as a whole. */
public final class StereoMeter {
  /** About -90 dB under full scale. */
  private static final double SILENCE = 1e-9;

  /** The side lies 50 dB under the mid, which leaves room for dither. */
  private static final double MONO = 1e-5;

  private static final double OPPOSED = -0.3;

  private double left;
  private double right;
  private double cross;

  /** What the channels are to each other. */
  public enum Image {
    SILENT,
    /** They are the same, so position separates nothing. */
    MONO,
    STEREO,
    /** They mostly cancel when summed. */
    OUT_OF_PHASE
  }

  StereoMeter() {}

  /** Mixes a frame into the running mean, in which the past keeps this weight. */
  void add(Covariance frame, double keep) {
    double weight = 1 - keep;
    left *= keep;
    right *= keep;
    cross *= keep;

    for (int bin = 0; bin < frame.bins; bin++) {
      left += weight * frame.left[bin];
      right += weight * frame.right[bin];
      cross += weight * frame.cross[bin];
    }
  }

  /** From 1 for the same signal in both channels, through 0 for unrelated ones, to -1. */
  public double correlation() {
    return left * right > 0 ? cross / Math.sqrt(left * right) : 0;
  }

  public Image image() {
    double power = left + right;
    if (power < SILENCE) {
      return Image.SILENT;
    }
    if (power - 2 * cross < MONO * (power + 2 * cross)) {
      return Image.MONO;
    }
    return 2 * cross < OPPOSED * power ? Image.OUT_OF_PHASE : Image.STEREO;
  }
}
