package org.panlens.internal.align;

import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.FrameFormat;

/**
 * Reads a channel early or inverted, a hop at a time, for {@code align.keep}. The samples that it
 * reads ahead are in hand because of the frames' own delay, so it adds none.
 *
 * <p>Whole samples are copied. A fraction takes a Blackman-Harris windowed sinc of up to 192 taps,
 * which is flat to 0.47 of the sample rate. A new setting crossfades over a hop.
 */
public final class AlignmentFilter {
  static final int MOST_TAPS = 192;

  private final float[] faded;
  private Kernel now;
  private Kernel before;
  private boolean started;
  private boolean fading;

  public AlignmentFilter(FrameFormat format) {
    int ahead = format.synthesisSize() - format.hop() - FrameAligner.longestDelay(format);
    faded = new float[format.hop()];
    now = new Kernel(Math.min(MOST_TAPS, 2 * ahead));
    before = new Kernel(now.taps.length);
  }

  /** Has the next setting act with no fade. */
  public void reset() {
    started = false;
  }

  void set(int whole, double fraction, int sign) {
    if (whole != now.whole || fraction != now.fraction || sign != now.sign) {
      Kernel spare = before;
      before = now;
      now = spare;
      now.set(whole, fraction, sign);
      fading = started;
    }
    started = true;
  }

  /** Writes the hop that starts at an index of the channel's history. */
  public void read(float[] history, int start, float[] hop) {
    now.read(history, start, hop);
    if (fading) {
      fading = false;
      before.read(history, start, faded);
      for (int n = 0; n < hop.length; n++) {
        hop[n] += (faded[n] - hop[n]) * (hop.length - n) / hop.length;
      }
    }
  }

  private static final class Kernel {
    /** Adding and taking this away turns what rings out into zero rather than denormals. */
    private static final float FLUSH = 0x1p-40f;

    final float[] taps;
    int whole;
    double fraction;
    int sign = 1;

    Kernel(int length) {
      taps = new float[length];
    }

    void set(int newWhole, double newFraction, int newSign) {
      whole = newWhole;
      fraction = newFraction;
      sign = newSign;
      int middle = taps.length / 2;
      for (int tap = 0; tap < taps.length && fraction != 0; tap++) {
        double angle = Math.PI * (tap - middle - fraction);
        double turn = 2 * angle / (taps.length + 1);
        double window =
            0.35875
                + 0.48829 * StrictMath.cos(turn)
                + 0.14128 * StrictMath.cos(2 * turn)
                + 0.01168 * StrictMath.cos(3 * turn);
        taps[tap] = (float) (sign * window * StrictMath.sin(angle) / angle);
      }
    }

    void read(float[] history, int start, float[] hop) {
      if (fraction == 0) {
        System.arraycopy(history, start + whole, hop, 0, hop.length);
        if (sign < 0) {
          Vectors.affine(hop, -1, 0, hop);
        }
        return;
      }
      int first = start + whole - taps.length / 2;
      for (int n = 0; n < hop.length; n++) {
        double sum = 0;
        for (int tap = 0; tap < taps.length; tap++) {
          sum += (double) taps[tap] * history[first + n + tap];
        }
        hop[n] = (float) sum + FLUSH - FLUSH;
      }
    }
  }
}
