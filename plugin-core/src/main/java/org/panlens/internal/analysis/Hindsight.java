package org.panlens.internal.analysis;

import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;

/** The mean of a field over all the music so far. */
public final class Hindsight {
  private final Field mean;
  private double seconds;

  public Hindsight(double sampleRate) {
    mean = new Field(FrameFormat.of(sampleRate, Latency.STUDIO));
  }

  /** Counts the field as it is now, for so many seconds. */
  public void add(Field now, double more) {
    seconds += more;
    mean.approach(now, (float) (more / seconds));
  }

  public Field field() {
    return mean;
  }
}
