package org.panlens.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** PositionHistogram over the whole spectrum, and in the bass, the middle and the treble apart. */
final class BandHistograms {
  private static final double BASS_TOP_HZ = 250;
  private static final double TREBLE_BOTTOM_HZ = 2000;
  private static final int REGISTERS = 3;

  /** Reverb scatters the bins of one note by about this many position units. */
  private static final double[] SCATTER = FrameHistogram.gaussian(4.5);

  final PositionHistogram all = new PositionHistogram();
  final List<PositionHistogram> registers =
      Stream.generate(PositionHistogram::new).limit(REGISTERS).toList();

  /** For each register, a ring of the last frames. */
  private final FrameHistogram[][] ballots;

  private final FrameHistogram register = new FrameHistogram();
  private final FrameHistogram whole = new FrameHistogram();
  private final double[] smooth = new double[FrameHistogram.CELLS];
  private int now;

  /**
   * A poll in which each bin votes for itself, given 1. Given more, the bins of so many frames
   * first pool their votes on the centres of their clusters, which averages their scatter out.
   */
  BandHistograms(int pooledFrames) {
    ballots = new FrameHistogram[REGISTERS][pooledFrames];
    for (FrameHistogram[] ring : ballots) {
      Arrays.setAll(ring, frame -> new FrameHistogram());
    }
  }

  void cast(double hertz, double position, double weight) {
    ballots[hertz < BASS_TOP_HZ ? 0 : hertz < TREBLE_BOTTOM_HZ ? 1 : 2][now].cast(position, weight);
  }

  /** Adds the frame to the earlier ones, after scaling those. */
  void endFrame(double keep) {
    now = (now + 1) % ballots[0].length;
    whole.clear();
    for (int index = 0; index < REGISTERS; index++) {
      register.clear();
      Stream.of(ballots[index]).forEach(register::add);
      if (ballots[index].length > 1) {
        pool();
      }
      registers.get(index).add(register, keep);
      whole.add(register);
      ballots[index][now].clear();
    }
    all.add(whole, keep);
  }

  private void pool() {
    register.smooth(SCATTER, smooth);
    register.clear();
    for (int cell = 1; cell < smooth.length - 1; cell++) {
      if (FrameHistogram.isPeak(smooth, cell)) {
        register.cast(FrameHistogram.summit(smooth, cell), smooth[cell]);
      }
    }
  }
}
