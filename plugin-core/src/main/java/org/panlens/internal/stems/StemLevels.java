package org.panlens.internal.stems;

import java.util.Arrays;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Windows;

/**
 * The power of each stem in one frame, by channel and band: all that a display needs of the stems.
 * A power is a mean square, so a full-scale sine has 0.5. A stem that is not there has none.
 */
public final class StemLevels {
  public static final int STEMS = 4;
  public static final int BANDS = 64;
  public static final int SIZE = STEMS * 2 * BANDS;

  /** Bands are of one width in Hz well under this, and in octaves (a tenth) well over it. */
  private static final double KNEE_HZ = 250;

  private static final double TOP_HZ = 20_000;

  private final float[] powers = new float[SIZE];

  /** The band that a frequency lies in. None is narrower than a bin, at any rate or latency. */
  public static int bandOf(double hertz) {
    double place = Math.log1p(hertz / KNEE_HZ) / Math.log1p(TOP_HZ / KNEE_HZ);
    return Math.min(BANDS - 1, (int) (place * BANDS));
  }

  /** By stem, then channel, then band. This is the array itself, to be sent or filled. */
  public float[] powers() {
    return powers;
  }

  /** Channel 0 is the left. */
  public float power(int stem, int channel, int band) {
    return powers[(2 * stem + channel) * BANDS + band];
  }

  /** Over all bands. */
  public float power(int stem, int channel) {
    float sum = 0;
    for (int band = 0; band < BANDS; band++) {
      sum += power(stem, channel, band);
    }
    return sum;
  }

  /** A stem's share of a band's amplitude, from 0 to 1. In a silent band it is 0. */
  public float share(int stem, int band) {
    double total = Float.MIN_NORMAL;
    for (int each = 0; each < STEMS; each++) {
      total += amplitude(each, band);
    }
    return (float) (amplitude(stem, band) / total);
  }

  private double amplitude(int stem, int band) {
    return Math.sqrt(power(stem, 0, band) + power(stem, 1, band));
  }

  /** Measures frames of one format. Once built, it allocates nothing. */
  public static final class Meter {
    /** For each band, the first bin that is above it. */
    private final int[] ends = new int[BANDS];

    /** From a sum of bins' powers to a mean square, by Parseval's theorem. */
    private final float scale;

    public Meter(FrameFormat format) {
      for (int bin = 0; bin < format.bins(); bin++) {
        ends[bandOf(bin * format.hertzPerBin())] = bin + 1;
      }
      double energy = 0;
      for (double weight : Windows.analysis(format)) {
        energy += weight * weight;
      }
      scale = (float) (2 / (format.size() * energy));
    }

    public void measure(Stems stems, StemLevels levels) {
      Arrays.fill(levels.powers, 0);
      for (int stem = 0; stem < Stems.COUNT; stem++) {
        sumBands(stems.get(stem).leftPower(), levels.powers, 2 * stem * BANDS);
        sumBands(stems.get(stem).rightPower(), levels.powers, (2 * stem + 1) * BANDS);
      }
    }

    private void sumBands(float[] bins, float[] bands, int offset) {
      for (int band = 0, bin = 0; band < BANDS; band++) {
        float sum = 0;
        for (; bin < ends[band]; bin++) {
          sum += bins[bin];
        }
        bands[offset + band] = scale * sum;
      }
    }
  }
}
