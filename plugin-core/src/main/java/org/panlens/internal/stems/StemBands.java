package org.panlens.internal.stems;

import java.util.Arrays;
import org.panlens.internal.stft.FrameFormat;

/**
 * The bands that the network sees: 11 Hz wide up to 2.1 kHz, and then ever wider up to 17.5 kHz.
 * They are the same at every rate. A bin that an edge cuts belongs to each side in proportion.
 * {@code training/frames.py} is the twin.
 */
final class StemBands {
  static final int COUNT = 320;

  private static final int NARROW = 192;
  private static final double NARROW_HERTZ = 44_100.0 / 4096;
  private static final double GROWTH = 1.03;

  private final double[] edges = new double[COUNT + 1];
  private final int bins;

  // For each edge: the bin that it cuts, and how much of that bin lies under it.
  private final int[] cut = new int[COUNT + 1];
  private final float[] under = new float[COUNT + 1];

  StemBands(FrameFormat format) {
    edges[0] = 3.5 * NARROW_HERTZ;
    for (int band = 0; band < COUNT; band++) {
      double width = NARROW_HERTZ * StrictMath.pow(GROWTH, Math.max(0, band - NARROW));
      edges[band + 1] = edges[band] + width;
    }
    bins = Math.min(format.bins(), (int) (edges[COUNT] / format.hertzPerBin()) + 3);
    for (int edge = 0; edge <= COUNT; edge++) {
      double place = Math.min(bins, edges[edge] / format.hertzPerBin() + 0.5);
      cut[edge] = Math.min(bins - 1, (int) place);
      under[edge] = (float) (place - cut[edge]);
    }
  }

  /** How many bins there are up to the highest band's neighbour. */
  int bins() {
    return bins;
  }

  /** The outermost bands reach to the ends. A frequency on an edge is in the lower band. */
  int bandOf(double hertz) {
    return (int) Arrays.stream(edges, 1, COUNT).filter(edge -> edge < hertz).count();
  }

  /** Sums bins into bands. */
  void gather(float[] ofBins, float[] ofBands) {
    for (int band = 0; band < COUNT; band++) {
      int first = cut[band];
      int last = cut[band + 1];
      float sum = ((first == last ? 0 : 1) - under[band]) * ofBins[first];
      for (int bin = first + 1; bin < last; bin++) {
        sum += ofBins[bin];
      }
      ofBands[band] = sum + under[band + 1] * ofBins[last];
    }
  }

  /** Gives every bin of the frame the value of its bands. The outermost bands reach to the ends. */
  void spread(float[] ofBands, float[] ofBins) {
    int bin = 0;
    for (int edge = 1; edge < COUNT; edge++) {
      float below = ofBands[edge - 1];
      for (; bin <= cut[edge]; bin++) {
        ofBins[bin] = below;
      }
      ofBins[cut[edge]] += (1 - under[edge]) * (ofBands[edge] - below);
    }
    Arrays.fill(ofBins, bin, ofBins.length, ofBands[COUNT - 1]);
  }
}
