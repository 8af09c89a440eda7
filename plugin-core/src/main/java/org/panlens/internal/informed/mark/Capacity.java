package org.panlens.internal.informed.mark;

import org.panlens.internal.informed.signal.SlidingWindow;
import org.panlens.internal.informed.signal.Source;

/** How many bytes a mix can hide, at each of several margins under its masking threshold. */
public final class Capacity {
  private static final int MARGIN_STEP = 2;

  private final long[] bytes = new long[16];

  /** Reads the whole mix. */
  public Capacity(Source mix, int sampleRate) {
    Source cover = MarkedMix.cover(mix);
    SlidingWindow window = new SlidingWindow(Carrier.LINES);
    Carrier carrier = new Carrier();
    Allocator allocator = new Allocator(sampleRate);
    while (window.advance(cover)) {
      if (window.isFull()) {
        carrier.analyse(window);
        allocator.measure(window, carrier);
        for (int step = 0; step < bytes.length; step++) {
          allocator.allocate(step * MARGIN_STEP, carrier.bits);
          bytes[step] += Carrier.capacity(carrier.bits);
        }
      }
    }
  }

  /** With the mark up to the threshold. */
  public long bytes() {
    return bytes[0];
  }

  /** The widest margin, in decibels, that leaves room for so many of the {@link #bytes()}. */
  public int marginFor(long size) {
    int step = 0;
    while (step + 1 < bytes.length && bytes[step + 1] >= size) {
      step++;
    }
    return step * MARGIN_STEP;
  }
}
