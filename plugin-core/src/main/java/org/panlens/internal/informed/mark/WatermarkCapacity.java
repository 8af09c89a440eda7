package org.panlens.internal.informed.mark;

import org.panlens.internal.informed.signal.SlidingWindow;
import org.panlens.internal.informed.signal.StereoSource;

/** How many bytes a mix can hide, at each of several margins under its masking threshold. */
public final class WatermarkCapacity {
  private static final int MARGIN_STEP = 2;

  private final long[] bytes = new long[16];

  /** Reads the whole mix. */
  public WatermarkCapacity(StereoSource mix, int sampleRate) {
    StereoSource cover = WatermarkedMix.cover(mix);
    SlidingWindow window = new SlidingWindow(WatermarkFrame.LINES);
    WatermarkFrame frame = new WatermarkFrame();
    BitAllocator allocator = new BitAllocator(sampleRate);
    while (window.advance(cover)) {
      if (window.isFull()) {
        frame.analyse(window);
        allocator.measure(window, frame);
        for (int step = 0; step < bytes.length; step++) {
          allocator.allocate(step * MARGIN_STEP, frame.bits);
          bytes[step] += WatermarkFrame.capacity(frame.bits);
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
