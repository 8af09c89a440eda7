package org.panlens.internal.focus;

import java.util.Arrays;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;

/**
 * Groups bins into the bands that share a filter: about 11 Hz wide up to 3.5 kHz, where partials
 * stand apart, and wider above. The bands are the same, within the rounding of the frame's size, at
 * every rate and latency.
 */
public final class FocusBands {
  /** From each of these studio bins on, the bands have the width at the same index below. */
  private static final int[] FROM = {0, 320, 640, 1152, 2048};

  private static final int[] WIDTH = {1, 2, 4, 8, 128};

  private final int[] edges;
  private final int binsAUnit;

  public FocusBands(FrameFormat format) {
    // The fine window is twice as long, but its main lobe is twice as many bins wide too.
    binsAUnit = format.latency() == Latency.FINE ? 2 : 1;
    int[] found = new int[format.bins() + 1];
    int count = 0;
    for (int unit = 0, step = 0; unit * binsAUnit < format.bins() - 1; unit += WIDTH[step]) {
      step += step + 1 < FROM.length && unit >= FROM[step + 1] ? 1 : 0;
      found[count++] = unit * binsAUnit;
    }
    found[count] = format.bins();
    edges = Arrays.copyOf(found, count + 1);
  }

  public int count() {
    return edges.length - 1;
  }

  /** A band's first bin. */
  public int start(int band) {
    return edges[band];
  }

  /** The bin after a band's last. */
  public int end(int band) {
    return edges[band + 1];
  }

  /** A band's centre, in studio bins. */
  public float frequency(int band) {
    return 0.5f * (start(band) + end(band) - 1) / binsAUnit;
  }

  /** For each band, the band that holds a multiple of its frequency, or the last one. */
  int[] multiples(double ratio) {
    int[] bands = new int[count()];
    for (int band = 0; band < bands.length; band++) {
      int found = Arrays.binarySearch(edges, (int) Math.round(ratio * frequency(band) * binsAUnit));
      bands[band] = Math.min(found < 0 ? -found - 2 : found, count() - 1);
    }
    return bands;
  }
}
