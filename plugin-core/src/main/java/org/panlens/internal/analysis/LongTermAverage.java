package org.panlens.internal.analysis;

import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;

/** The mean of a spectrum over all the music so far. */
public final class LongTermAverage {
  private final PanSpectrum mean;
  private double seconds;

  public LongTermAverage(double sampleRate) {
    mean = new PanSpectrum(FrameFormat.of(sampleRate, Latency.STUDIO));
  }

  /** Counts the spectrum as it is now, for so many seconds. */
  public void add(PanSpectrum now, double more) {
    seconds += more;
    mean.approach(now, (float) (more / seconds));
  }

  public PanSpectrum spectrum() {
    return mean;
  }
}
