package org.panlens.internal.analysis;

import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;

/** Cuts a stream into overlapping frames. */
final class SlidingFrame {
  /** 60 dB over full scale. Nothing louder is music, and its powers could overflow. */
  private static final float LOUDEST = 1000;

  private final Frame frame;
  private final float[] left;
  private final float[] right;
  private final int hop;
  private int filled;

  SlidingFrame(FrameFormat format) {
    frame = new Frame(format);
    left = new float[format.size()];
    right = new float[format.size()];
    hop = format.hop();
    filled = format.size() - hop;
  }

  Frame frame() {
    return frame;
  }

  /** Takes samples, and runs an action each time that {@link #frame} is a new one. */
  void push(float[] moreLeft, float[] moreRight, int count, Runnable onFrame) {
    for (int i = 0; i < count; i++) {
      // Silencing one channel alone would make a click that seems to come from that side.
      boolean sane = Math.abs(moreLeft[i]) <= LOUDEST && Math.abs(moreRight[i]) <= LOUDEST;
      left[filled] = sane ? moreLeft[i] : 0;
      right[filled] = sane ? moreRight[i] : 0;
      if (++filled == left.length) {
        frame.analyse(left, right, 0);
        onFrame.run();
        filled -= hop;
        System.arraycopy(left, hop, left, 0, filled);
        System.arraycopy(right, hop, right, 0, filled);
      }
    }
  }
}
