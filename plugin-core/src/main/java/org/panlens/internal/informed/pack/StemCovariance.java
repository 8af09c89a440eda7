package org.panlens.internal.informed.pack;

import java.util.List;
import org.panlens.internal.informed.format.MixingAxis;
import org.panlens.internal.informed.format.SideCodec;

/** A stem's covariance over the song, and the source model of Gorlow and Marchand's section 3.2. */
final class StemCovariance {
  /** A stem is mono if what lies off its main axis is 50 dB down. */
  private static final double MONO = 1e-5;

  private static final double LOWEST_BALANCE = 0x1p-8;

  private double leftLeft;
  private double leftRight;
  private double rightRight;

  void add(float[] left, float[] right) {
    double ll = 0;
    double lr = 0;
    double rr = 0;
    for (int n = 0; n < left.length; n++) {
      ll += (double) left[n] * left[n];
      lr += (double) left[n] * right[n];
      rr += (double) right[n] * right[n];
    }
    leftLeft += ll;
    leftRight += lr;
    rightRight += rr;
  }

  double energy() {
    return leftLeft + rightRight;
  }

  boolean isMono() {
    return leftLeft * rightRight - leftRight * leftRight <= MONO * energy() * energy();
  }

  float position() {
    if (energy() == 0) {
      return 0;
    }
    double angle = Math.atan2(Math.sqrt(rightRight), Math.sqrt(leftLeft));
    return Math.round(100 * (400 * angle / Math.PI - 100)) / 100f;
  }

  /**
   * The paper takes a stereo stem's two channels as independent. The other codecs take its two
   * principal axes, which are nearer to that, and of which the second is often cheap.
   */
  List<MixingAxis> axes(SideCodec codec) {
    double angle =
        energy() == 0 ? Math.PI / 4 : Math.atan2(2 * leftRight, leftLeft - rightRight) / 2;
    if (isMono()) {
      return List.of(axis(angle));
    }
    if (codec != SideCodec.PCMV) {
      return List.of(axis(angle), axis(angle + Math.PI / 2));
    }
    return List.of(new MixingAxis(balance(leftLeft), 0), new MixingAxis(0, balance(rightRight)));
  }

  private float balance(double energy) {
    return (float) Math.max(LOWEST_BALANCE, Math.sqrt(energy / Math.max(leftLeft, rightRight)));
  }

  private static MixingAxis axis(double angle) {
    return new MixingAxis((float) Math.cos(angle), (float) Math.sin(angle));
  }
}
