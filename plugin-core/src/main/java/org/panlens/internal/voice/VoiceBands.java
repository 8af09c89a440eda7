package org.panlens.internal.voice;

import java.util.Arrays;
import org.panlens.internal.stft.FrameFormat;

/**
 * The bands that the network sees: 11 Hz wide up to 2.1 kHz, and then ever wider up to 17.5 kHz.
 * They are the same at every rate. {@code training/frames.py} is the twin.
 */
final class VoiceBands {
  static final int COUNT = 320;

  private static final int NARROW = 192;
  private static final double NARROW_HERTZ = 44_100.0 / 4096;
  private static final double GROWTH = 1.03;

  private final int bins;
  private final Overlaps gathering;
  private final Overlaps spreading;

  VoiceBands(FrameFormat format) {
    double[] bands = new double[COUNT + 1];
    bands[0] = 3.5 * NARROW_HERTZ;
    for (int band = 0; band < COUNT; band++) {
      double width = NARROW_HERTZ * StrictMath.pow(GROWTH, Math.max(0, band - NARROW));
      bands[band + 1] = bands[band] + width;
    }
    double hertz = format.hertzPerBin();
    double[] all = new double[format.bins() + 1];
    for (int bin = 0; bin < all.length; bin++) {
      all[bin] = (bin - 0.5) * hertz;
    }
    bins = Math.min(format.bins(), (int) (bands[COUNT] / hertz) + 3);
    gathering = new Overlaps(Arrays.copyOf(all, bins + 1), bands, hertz);
    bands[0] = Double.NEGATIVE_INFINITY;
    bands[COUNT] = Double.POSITIVE_INFINITY;
    spreading = new Overlaps(bands, all, hertz);
  }

  /** How many bins there are up to the highest band's neighbour. */
  int bins() {
    return bins;
  }

  /** Sums bins into bands. */
  void gather(float[] ofBins, float[] ofBands) {
    gathering.sum(ofBins, ofBands);
  }

  /** Gives every bin of the frame the value of its bands. The outermost bands reach to the ends. */
  void spread(float[] ofBands, float[] ofBins) {
    spreading.sum(ofBands, ofBins);
  }

  /** How much of each span of one row lies in each span of another, as a sparse matrix. */
  private static final class Overlaps {
    private final int[] ends;
    private final int[] sources;
    private final float[] shares;

    Overlaps(double[] fromEdges, double[] toEdges, double unit) {
      ends = new int[toEdges.length - 1];
      sources = new int[fromEdges.length + toEdges.length];
      shares = new float[sources.length];
      for (int to = 0, from = 0, count = 0; to < ends.length; to++) {
        for (; from < fromEdges.length - 1; from++) {
          double high = Math.min(fromEdges[from + 1], toEdges[to + 1]);
          double share = (high - Math.max(fromEdges[from], toEdges[to])) / unit;
          if (share > 1e-9) {
            sources[count] = from;
            shares[count++] = (float) share;
          }
          if (fromEdges[from + 1] > high) {
            break;
          }
        }
        ends[to] = count;
      }
    }

    void sum(float[] in, float[] out) {
      for (int to = 0, i = 0; to < ends.length; to++) {
        float sum = 0;
        for (; i < ends[to]; i++) {
          sum += shares[i] * in[sources[i]];
        }
        out[to] = sum;
      }
    }
  }
}
