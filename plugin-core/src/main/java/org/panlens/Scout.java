package org.panlens;

import java.util.Objects;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Settings;

/**
 * Does nothing: a processor does all of its work itself, and gives the same output with or without
 * a scout. To use more cores, give each thread a file and a processor of its own.
 *
 * @deprecated leave it out
 */
@Deprecated
public final class Scout {
  /** Holds nothing. */
  public static final class Notes {
    public Notes() {}
  }

  /** Refuses the sample rates that a processor does. */
  public Scout(double sampleRate, Settings settings) {
    FrameFormat.of(sampleRate, settings.latency());
  }

  /** Only checks that each array has {@code count} samples. */
  public void hear(float[] left, float[] right, int count, Notes notes) {
    Objects.checkFromIndexSize(0, count, Math.min(left.length, right.length));
  }
}
