package org.panlens.internal.informed.format;

import java.util.stream.IntStream;

/** A division of a frame's lines into bands. */
public final class BandLayout {
  public static final int MOST = 255;

  private final int[] edges;

  /** From each band's first line, and then the number of lines. */
  BandLayout(int[] edges) {
    this.edges = edges.clone();
  }

  /** Gorlow and Marchand's equation 16, with several bands to the ERB. */
  static BandLayout erb(int sampleRate, int lines, int perErb, int narrowest) {
    IntStream.Builder edges = IntStream.builder().add(0);
    double kilohertzPerLine = sampleRate / 2000.0 / lines;
    int start = 0;
    for (int line = 1; line <= lines - narrowest; line++) {
      int band = (int) (perErb * erbNumber(line * kilohertzPerLine));
      if (line - start >= narrowest
          && band > (int) (perErb * erbNumber(start * kilohertzPerLine))) {
        edges.add(line);
        start = line;
      }
    }
    return new BandLayout(edges.add(lines).build().toArray());
  }

  public int count() {
    return edges.length - 1;
  }

  public int lines() {
    return edges[count()];
  }

  public int start(int band) {
    return edges[band];
  }

  /** One past the band's last line. */
  public int end(int band) {
    return edges[band + 1];
  }

  private static double erbNumber(double kilohertz) {
    return 21.4 * StrictMath.log10(4.37 * kilohertz + 1);
  }
}
