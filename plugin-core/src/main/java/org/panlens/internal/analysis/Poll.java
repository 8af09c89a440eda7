package org.panlens.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Votes over the whole spectrum, and in the bass, the middle and the treble apart. */
final class Poll {
  private static final double BASS_TOP_HZ = 250;
  private static final double TREBLE_BOTTOM_HZ = 2000;
  private static final int REGISTERS = 3;

  /** Reverb scatters the bins of one note by about this many position units. */
  private static final double[] SCATTER = Ballot.gaussian(4.5);

  final Votes all = new Votes();
  final List<Votes> registers = Stream.generate(Votes::new).limit(REGISTERS).toList();

  /** For each register, a ring of the last frames. */
  private final Ballot[][] ballots;

  private final Ballot register = new Ballot();
  private final Ballot whole = new Ballot();
  private final double[] smooth = new double[Ballot.CELLS];
  private int now;

  /**
   * A poll in which each bin votes for itself, given 1. Given more, the bins of so many frames
   * first pool their votes on the centres of their clusters, which averages their scatter out.
   */
  Poll(int pooledFrames) {
    ballots = new Ballot[REGISTERS][pooledFrames];
    for (Ballot[] ring : ballots) {
      Arrays.setAll(ring, frame -> new Ballot());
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
      if (Ballot.isPeak(smooth, cell)) {
        register.cast(Ballot.summit(smooth, cell), smooth[cell]);
      }
    }
  }
}
