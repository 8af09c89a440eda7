package org.panlens.internal.analysis;

import org.panlens.internal.align.Misalignment;
import org.panlens.internal.align.SlidingFrame;
import org.panlens.internal.stems.StemLevels;
import org.panlens.internal.stems.Stems;
import org.panlens.internal.stft.FrameFormat;

/** Runs the network on a stream, for a display whose engine is not doing so. */
public final class NetworkStemLevels {
  private final SlidingFrame sliding;
  private final Stems stems;
  private final StemLevels.Meter meter;

  /**
   * Loads the network.
   *
   * @throws org.panlens.PanlensException if it cannot load
   */
  public NetworkStemLevels(FrameFormat format) {
    sliding = new SlidingFrame(format);
    stems = Stems.byNetwork(sliding.frame());
    meter = new StemLevels.Meter(format);
  }

  /** Takes the next samples, and writes the levels of any frame that they complete. */
  public void push(
      float[] left, float[] right, int count, Misalignment corrected, StemLevels levels) {
    sliding.align(corrected);
    sliding.push(
        left,
        right,
        count,
        () -> {
          stems.split();
          meter.measure(stems, levels);
        });
  }
}
