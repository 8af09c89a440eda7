package org.panlens.internal.informed.mark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.panlens.internal.informed.signal.SlidingWindow;
import org.panlens.internal.informed.signal.StereoSource;
import org.panlens.internal.stft.OverlapAdd;

/** A mix with bytes hidden in it. Each of its samples is a 16-bit value. */
public final class WatermarkedMix implements StereoSource {
  /** Peaks are held 0.03 dB under full scale, which leaves room for 9 times the loudest mark. */
  private static final int HIGHEST_PEAK = Short.MAX_VALUE - 110;

  private final StereoSource cover;
  private final InputStream data;
  private final int margin;
  private final SlidingWindow window = new SlidingWindow(WatermarkFrame.LINES);
  private final OverlapAdd mark = new OverlapAdd(WatermarkFrame.LINES);
  private final WatermarkFrame frame = new WatermarkFrame();
  private final BitAllocator allocator;
  private int sequence;
  private int taken = WatermarkFrame.LINES;
  private boolean started;

  /**
   * The margin is in decibels under the masking threshold, from {@link
   * WatermarkCapacity#marginFor}.
   */
  public WatermarkedMix(StereoSource mix, int sampleRate, InputStream data, int margin) {
    this.data = data;
    this.margin = margin;
    cover = cover(mix);
    allocator = new BitAllocator(sampleRate);
  }

  /**
   * The mix as it is marked. It is rounded first: the final rounding then depends on the mark
   * alone, which is noise, and never on a tone that would gather the error in one line.
   */
  static StereoSource cover(StereoSource mix) {
    return (left, right, count) -> {
      int read = mix.read(left, right, count);
      for (int n = 0; n < read; n++) {
        left[n] = round(left[n], HIGHEST_PEAK);
        right[n] = round(right[n], HIGHEST_PEAK);
      }
      return read;
    };
  }

  @Override
  public int read(float[] left, float[] right, int count) {
    if (!started) {
      window.advance(cover);
      started = true;
    }
    for (int n = 0; n < count; n++, taken++) {
      if (taken == WatermarkFrame.LINES) {
        nextFrame();
      }
      if (taken == window.older()) {
        return n;
      }
      left[n] = round(window.left[taken] + mark.left[taken], Short.MAX_VALUE);
      right[n] = round(window.right[taken] + mark.right[taken], Short.MAX_VALUE);
    }
    return count;
  }

  private void nextFrame() {
    window.advance(cover);
    mark.advance();
    taken = 0;
    if (!window.isFull()) {
      return;
    }
    frame.analyse(window);
    allocator.measure(window, frame);
    allocator.allocate(margin, frame.bits);
    try {
      byte[] bytes = data.readNBytes(WatermarkFrame.capacity(frame.bits));
      if (bytes.length > 0) {
        frame.write(sequence++, bytes, mark);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static float round(float sample, int highest) {
    return Math.max(-highest, Math.min(highest, Math.round(sample / WatermarkFrame.LSB)))
        * WatermarkFrame.LSB;
  }
}
