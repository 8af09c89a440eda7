package org.panlens.internal.stems;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.stft.Frame;
import org.panlens.param.Parameters;

/**
 * The stems of the current frame, in the order of {@link Parameters#STEMS}. They add up to its mix.
 *
 * <p>A set of stems is an int, in which bit n stands for stem n. A set's sum is a frame of its own,
 * so that a method sees it as it would a mix. It is worked out only if it is asked for.
 */
public final class Stems {
  public static final int COUNT = Parameters.STEMS.size();

  /** The set of them all. */
  public static final int ALL = (1 << COUNT) - 1;

  private final Frame mix;
  private final @Nullable StemSplitter splitter;

  /** By set, but for {@link #ALL}. */
  private final Frame[] sums;

  private Stems(Frame mix, @Nullable StemSplitter splitter) {
    this.mix = mix;
    this.splitter = splitter;
    sums = new Frame[splitter == null ? 1 : ALL];
    Arrays.setAll(sums, set -> mix.layer());
  }

  /**
   * The stems that the network finds in whatever this frame holds at the time.
   *
   * @throws org.panlens.PanlensException if the network cannot load
   */
  public static Stems byNetwork(Frame mix) {
    return new Stems(mix, new StemSplitter(mix));
  }

  /** With no network: all of the mix is the last stem. */
  public static Stems unsplit(Frame mix) {
    return new Stems(mix, null);
  }

  public static boolean contains(int set, int stem) {
    return (set >> stem & 1) != 0;
  }

  /** Splits the frame just analysed. */
  public void split() {
    if (splitter != null) {
      splitter.listen();
    }
  }

  public Frame mix() {
    return mix;
  }

  public Frame get(int stem) {
    return sum(1 << stem);
  }

  /** The last stem is whatever the others leave, so that rounding cannot spoil the whole. */
  public Frame sum(int set) {
    if (set == ALL || splitter == null) {
      return contains(set, COUNT - 1) ? mix : sums[0];
    }
    Frame sum = sums[set];
    if (sum.serial() != mix.serial()) {
      if (contains(set, COUNT - 1)) {
        sum.mix().setDifference(mix.mix(), sum(ALL & ~set).mix());
      } else {
        splitter.write(set, sum.mix());
      }
      sum.follow(mix);
    }
    return sum;
  }
}
