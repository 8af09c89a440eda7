package org.panlens.internal.stft;

import org.panlens.PanlensException;
import org.panlens.param.Latency;

/**
 * The sizes of a frame, in samples.
 *
 * @param size the length of the analysis window and of the transform
 * @param synthesisSize how many of the frame's last samples reach the output; the processor's delay
 */
public record FrameFormat(
    double sampleRate, Latency latency, int size, int hop, int synthesisSize) {
  public static final int LOWEST_RATE = 8_000;
  public static final int HIGHEST_RATE = 384_000;

  /** The power of two that lasts most nearly as long as 4096 samples do at 48 kHz sets them all. */
  public static FrameFormat of(double sampleRate, Latency latency) {
    if (!(sampleRate >= LOWEST_RATE && sampleRate <= HIGHEST_RATE)) {
      throw new PanlensException(
          "the sample rate is " + Math.round(sampleRate) + " Hz; Panlens works from 8 to 384 kHz");
    }
    int base = 1 << Math.round(Math.log(4096 * sampleRate / 48_000) / Math.log(2));
    return switch (latency) {
      case LIVE -> new FrameFormat(sampleRate, latency, base, base / 16, base / 8);
      case STUDIO -> new FrameFormat(sampleRate, latency, base, base / 4, base);
      case FINE -> new FrameFormat(sampleRate, latency, 2 * base, base / 2, 2 * base);
    };
  }

  /** From DC to the Nyquist frequency, both included. */
  public int bins() {
    return size / 2 + 1;
  }

  public double hertzPerBin() {
    return sampleRate / size;
  }

  public double secondsPerHop() {
    return hop / sampleRate;
  }

  /** The sample of the frame that its output is centred on. */
  public int centre() {
    return size - synthesisSize / 2;
  }
}
