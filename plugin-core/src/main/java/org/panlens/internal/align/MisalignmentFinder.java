package org.panlens.internal.align;

import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;
import org.panlens.param.Parameters;

/** Follows a stereo stream, and tells whether one channel is late or inverted. It allocates. */
public final class MisalignmentFinder {
  /** A delay under this, a fifth of a sample at 48 kHz, does no harm and is not reported. */
  static final double LEAST_MILLISECONDS = 0.004;

  /** About half a second of sound. */
  private static final int LEAST_FRAMES = 6;

  private static final double LIVE_SECONDS = 20;

  /** A finder that skips skips one more frame at a time after each so many that it has counted. */
  private static final int FRAMES_A_SKIP = 12;

  /** A delay this near to a whole number of samples is taken to be that. */
  private static final double NEARLY_WHOLE = 0.07;

  private final SlidingFrame sliding;
  private final PhaseHistogram phases;
  private final double sampleRate;
  private final float keep;
  private final boolean skips;
  private long frames;

  private MisalignmentFinder(double sampleRate, double seconds, boolean skips) {
    this.skips = skips;
    FrameFormat format = FrameFormat.of(sampleRate, Latency.STUDIO);
    this.sampleRate = sampleRate;
    sliding = new SlidingFrame(format, format.size());
    phases = new PhaseHistogram(format);
    keep = (float) Math.exp(-format.size() / sampleRate / seconds);
  }

  /** A finder that forgets, for music that may change. */
  public static MisalignmentFinder live(double sampleRate) {
    return new MisalignmentFinder(sampleRate, LIVE_SECONDS, false);
  }

  /** A finder for which every moment counts the same. */
  public static MisalignmentFinder whole(double sampleRate) {
    return new MisalignmentFinder(sampleRate, Double.POSITIVE_INFINITY, false);
  }

  /** A finder that skips ever more of a long stream, to cost next to nothing. */
  public static MisalignmentFinder cursory(double sampleRate) {
    return new MisalignmentFinder(sampleRate, Double.POSITIVE_INFINITY, true);
  }

  /** Takes the next samples. One that is NaN or infinite counts as silence. */
  public void push(float[] left, float[] right, int count) {
    sliding.push(left, right, count, this::takeFrame);
  }

  private void takeFrame() {
    frames += phases.add(sliding.frame(), keep) ? 1 : 0;
    if (skips) {
      sliding.skip(frames / FRAMES_A_SKIP * sliding.frame().format().size());
    }
  }

  /** What it has found, on the grid of {@code align.delay}. This takes some milliseconds. */
  public Misalignment misalignment() {
    Misalignment found =
        frames < LEAST_FRAMES ? Misalignment.NONE : new MisalignmentSearch(phases).result();
    double samples = found.milliseconds() * sampleRate / 1000;
    if (Math.abs(found.milliseconds()) < LEAST_MILLISECONDS) {
      samples = 0;
    } else if (Math.abs(samples - Math.rint(samples)) < NEARLY_WHOLE) {
      samples = Math.rint(samples);
    }
    return new Misalignment(
        Parameters.ALIGN_DELAY.snap(1000 * samples / sampleRate), found.inverted());
  }
}
