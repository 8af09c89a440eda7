package org.panlens.internal.informed.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All that a side file says before its first block. Frame t is a window of two hops, centred on
 * sample t × hop. The signals are the stems' axes in order.
 */
public final class SideHeader {
  public static final int FEWEST_STEMS = 2;
  public static final int MOST_STEMS = 8;
  public static final int MOST_SIGNALS = 2 * MOST_STEMS;
  public static final int FRAMES_PER_BLOCK = 8;

  /** Level 0, in decibels relative to the density of white noise with a variance of 1. */
  private static final int LOWEST_LEVEL = -132;

  private static final int LEVEL_RANGE = 192;

  private final SideCodec codec;
  private final int sampleRate;
  private final long length;
  private final BandLayout bands;
  private final int levelStep;
  private final List<StemModel> stems;
  private final MixingAxis[] axes;
  private final int[] owners;
  private final double[] densities;

  SideHeader(
      SideCodec codec,
      int sampleRate,
      long length,
      BandLayout bands,
      int levelStep,
      List<StemModel> stems) {
    this.codec = codec;
    this.sampleRate = sampleRate;
    this.length = length;
    this.bands = bands;
    this.levelStep = levelStep;
    this.stems = List.copyOf(stems);
    axes = stems.stream().flatMap(stem -> stem.axes().stream()).toArray(MixingAxis[]::new);
    owners =
        IntStream.range(0, stems.size())
            .flatMap(stem -> stems.get(stem).axes().stream().mapToInt(axis -> stem))
            .toArray();
    densities = new double[LEVEL_RANGE / levelStep + 1];
    Arrays.setAll(densities, level -> Math.pow(10, (LOWEST_LEVEL + level * levelStep) / 10.0));
  }

  public SideCodec codec() {
    return codec;
  }

  public int sampleRate() {
    return sampleRate;
  }

  /** In samples. */
  public long length() {
    return length;
  }

  public int hop() {
    return bands.lines();
  }

  public long frames() {
    return (length + hop() - 1) / hop() + 1;
  }

  public long blocks() {
    return (frames() + FRAMES_PER_BLOCK - 1) / FRAMES_PER_BLOCK;
  }

  public int framesIn(long block) {
    return (int) Math.min(FRAMES_PER_BLOCK, frames() - block * FRAMES_PER_BLOCK);
  }

  public BandLayout bands() {
    return bands;
  }

  public List<StemModel> stems() {
    return stems;
  }

  public int signals() {
    return axes.length;
  }

  public MixingAxis axis(int signal) {
    return axes[signal];
  }

  /** The stem that a signal belongs to. */
  public int owner(int signal) {
    return owners[signal];
  }

  /** In decibels. */
  public int levelStep() {
    return levelStep;
  }

  public int highestLevel() {
    return densities.length - 1;
  }

  /** The mean square of an orthonormal transform's lines, in a band at this level. */
  public double density(int level) {
    return densities[level];
  }

  public int level(double density) {
    double steps = (10 * Math.log10(density) - LOWEST_LEVEL) / levelStep;
    return (int) Math.max(0, Math.min(highestLevel(), Math.round(steps)));
  }
}
