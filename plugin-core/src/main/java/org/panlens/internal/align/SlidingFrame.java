package org.panlens.internal.align;

import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Polarity;

/** Cuts a stream into frames for analysis, with its channels in line. */
public final class SlidingFrame {
  /** 60 dB over full scale. Nothing louder is music, and its powers could overflow. */
  private static final float LOUDEST = 1000;

  private final Frame frame;
  private final FrameAligner aligner;
  private final float[] left;
  private final float[] right;
  private final int hop;
  private int filled;
  private long toSkip;

  public SlidingFrame(FrameFormat format) {
    this(format, format.hop());
  }

  SlidingFrame(FrameFormat format, int hop) {
    this.hop = hop;
    frame = new Frame(format);
    aligner = new FrameAligner(frame);
    left = new float[FrameAligner.history(format)];
    right = new float[left.length];
    filled = left.length - hop;
  }

  public Frame frame() {
    return frame;
  }

  /** Corrects a misalignment from the next frame on. */
  public void align(Misalignment misalignment) {
    aligner.set(
        misalignment.milliseconds(),
        misalignment.inverted() ? Polarity.RIGHT_INVERTED : Polarity.NORMAL);
  }

  /** Leaves out the next samples. Frames that do not overlap are none the worse for it. */
  void skip(long samples) {
    toSkip = samples;
  }

  /** Takes samples, and runs an action each time that {@link #frame} is a new one. */
  public void push(float[] moreLeft, float[] moreRight, int count, Runnable onFrame) {
    for (int i = skipped(count); i < count; i++) {
      // Silencing one channel alone would make a click that seems to come from that side.
      boolean sane = Math.abs(moreLeft[i]) <= LOUDEST && Math.abs(moreRight[i]) <= LOUDEST;
      left[filled] = sane ? moreLeft[i] : 0;
      right[filled] = sane ? moreRight[i] : 0;
      if (++filled == left.length) {
        aligner.analyse(left, right, 0, frame.format().size());
        onFrame.run();
        filled -= hop;
        System.arraycopy(left, hop, left, 0, filled);
        System.arraycopy(right, hop, right, 0, filled);
        i += skipped(count - i - 1);
      }
    }
  }

  private int skipped(int most) {
    int skipped = (int) Math.min(toSkip, most);
    toSkip -= skipped;
    return skipped;
  }
}
