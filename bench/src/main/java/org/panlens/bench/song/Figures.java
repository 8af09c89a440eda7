package org.panlens.bench.song;

import java.util.Arrays;

/** Summaries of repeated measurements. */
public final class Figures {
  private Figures() {}

  /** Of an even number of values, the higher of the middle two. */
  public static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
