package org.panlens.internal.stems;

import static org.panlens.internal.math.Functions.sqrt;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.Spectrum;

/**
 * The stems of the current frame, which add up to its mix. Each is a frame of its own, so that a
 * method sees a stem as it would a mix. The voice is the first.
 *
 * <p>A set of stems is an int, in which bit n stands for stem n.
 */
public final class Stems {
  private final Frame mix;
  private final @Nullable StemSplitter splitter;
  private final Frame[] frames;
  private final Spectrum[] spectra;
  private final float[] total;

  /**
   * The stems of whatever this frame holds at the time.
   *
   * @param splitter null to have the mix as its own and only stem
   */
  public Stems(Frame mix, @Nullable StemSplitter splitter) {
    this.mix = mix;
    this.splitter = splitter;
    frames = new Frame[splitter == null ? 1 : splitter.count()];
    Arrays.setAll(frames, stem -> splitter == null ? mix : mix.layer());
    spectra = Arrays.stream(frames).map(Frame::mix).toArray(Spectrum[]::new);
    total = new float[mix.format().bins()];
  }

  /**
   * The stems that the network finds in whatever this frame holds at the time.
   *
   * @throws org.panlens.PanlensException if the network cannot load
   */
  public static Stems byNetwork(Frame mix) {
    return new Stems(mix, new VoiceSplitter(mix));
  }

  public static boolean contains(int set, int stem) {
    return (set >> stem & 1) != 0;
  }

  /** Splits the frame just analysed. */
  public void split() {
    if (splitter == null) {
      return;
    }
    splitter.split(spectra);
    Spectrum last = spectra[count() - 1];
    for (int stem = 0; stem < count() - 1; stem++) {
      last.setDifference(stem == 0 ? mix.mix() : last, spectra[stem]);
    }
    for (Frame frame : frames) {
      frame.follow(mix);
    }
  }

  public Frame mix() {
    return mix;
  }

  public int count() {
    return frames.length;
  }

  public Frame get(int stem) {
    return frames[stem];
  }

  /** The set of them all. */
  public int all() {
    return (1 << count()) - 1;
  }

  /** The frame of a set's sum. It is {@code spare} only where there is no such frame yet. */
  public Frame sum(int set, Frame spare) {
    if (set == all()) {
      return mix;
    }
    if (Integer.bitCount(set) == 1) {
      return frames[Integer.numberOfTrailingZeros(set)];
    }
    spare.mix().clear();
    for (int stem = 0; stem < count(); stem++) {
      if (contains(set, stem)) {
        spare.mix().add(spectra[stem]);
      }
    }
    spare.follow(mix);
    return spare;
  }

  /** Writes a stem's share of each bin's amplitude, from 0 to 1, among the stems of a set. */
  public void share(int stem, int set, float[] share) {
    Arrays.fill(total, Float.MIN_NORMAL);
    for (int other = 0; other < count(); other++) {
      if (contains(set, other)) {
        addAmplitude(frames[other].leftPower(), frames[other].rightPower(), total);
      }
    }
    Arrays.fill(share, 0);
    addAmplitude(frames[stem].leftPower(), frames[stem].rightPower(), share);
    Vectors.divide(share, total, share);
  }

  private static void addAmplitude(float[] leftPower, float[] rightPower, float[] sum) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += sqrt(leftPower[k] + rightPower[k]);
    }
  }
}
