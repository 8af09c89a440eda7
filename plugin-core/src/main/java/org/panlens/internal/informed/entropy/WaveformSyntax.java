package org.panlens.internal.informed.entropy;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.informed.format.SideHeader;

/** The waveform layer: quantised MDCT lines, each modelled by the size of its neighbours. */
public final class WaveformSyntax {
  /** Only the lowest lines can be sent: at 44.1 kHz, up to 16.5 kHz. */
  public static final int MOST_LINES = 1536;

  public static final int COARSEST_SCALE = 255;
  public static final int SCALES_PER_OCTAVE = 8;

  /** Lines that share one flag for being all zero. */
  public static final int GROUP = 8;

  private static final int UNIT_SCALE = 176;
  private static final int KINDS = 24;
  private static final int MARGIN = 2;
  private static final float[] TILT = new float[MOST_LINES];

  static {
    // Finer steps higher up cost little in error power, and the ear wants them.
    for (int line = 0; line < MOST_LINES; line++) {
      TILT[line] = (float) StrictMath.pow(1 + line / 32.0, -0.25);
    }
  }

  private final ContextModel flags = new ContextModel(12);
  private final ContextModel sizes = new ContextModel(KINDS * ArithmeticCoder.NUMBER_CONTEXTS);
  private final int[] scales = new int[SideHeader.MOST_SIGNALS];
  private final char[][] previous = new char[SideHeader.MOST_SIGNALS][MOST_LINES + 2 * MARGIN];
  private final boolean[][] previousFlags =
      new boolean[SideHeader.MOST_SIGNALS][MOST_LINES / GROUP + 1];
  private char[] current = new char[MOST_LINES + 2 * MARGIN];

  public static int lines(SideHeader header) {
    return Math.min(header.hop(), MOST_LINES);
  }

  /** The step of a line is its signal's step times this. */
  public static float tilt(int line) {
    return TILT[line];
  }

  public static float step(int scale) {
    return (float) Math.pow(2, (double) (scale - UNIT_SCALE) / SCALES_PER_OCTAVE);
  }

  /** The scale whose step is nearest; it may be out of range. */
  public static int scale(double step) {
    return UNIT_SCALE + (int) Math.round(SCALES_PER_OCTAVE * Math.log(step) / Math.log(2));
  }

  /** Codes each signal's scale for the block. A decoder has none to give. */
  public void startBlock(ArithmeticCoder coder, SideHeader header, int @Nullable [] chosen) {
    flags.reset();
    sizes.reset();
    for (int signal = 0; signal < header.signals(); signal++) {
      scales[signal] = coder.raw(Byte.SIZE, chosen == null ? 0 : chosen[signal]);
      Arrays.fill(previous[signal], (char) 0);
      Arrays.fill(previousFlags[signal], false);
    }
  }

  /**
   * Codes one signal's lines of a frame, in place.
   *
   * @return false if all are zero
   */
  public boolean code(ArithmeticCoder coder, SideHeader header, int signal, int[] lines) {
    boolean[] above = previousFlags[signal];
    Arrays.fill(current, (char) 0);
    boolean any = false;
    int emptyRun = 0;
    for (int group = 0; group < lines(header) / GROUP; group++) {
      int start = group * GROUP;
      int run = emptyRun == 0 ? 0 : emptyRun < 8 ? 1 : 2;
      int context = 4 * run + (above[group] ? 2 : 0) + (above[group + 1] ? 1 : 0);
      above[group] = coder.bit(flags, context, isEmpty(lines, start) ? 0 : 1) == 1;
      if (above[group]) {
        codeGroup(coder, previous[signal], lines, start);
        any = true;
        emptyRun = 0;
      } else {
        Arrays.fill(lines, start, start + GROUP, 0);
        emptyRun++;
      }
    }
    char[] spare = previous[signal];
    previous[signal] = current;
    current = spare;
    return any;
  }

  /** Writes what a signal's quantised lines stand for in this block. */
  public void restore(int signal, int[] lines, int count, float gain, float[] out) {
    float step = gain * step(scales[signal]);
    for (int line = 0; line < count; line++) {
      out[line] = lines[line] * step * TILT[line];
    }
  }

  private void codeGroup(ArithmeticCoder coder, char[] before, int[] lines, int start) {
    for (int line = start; line < start + GROUP; line++) {
      int at = line + MARGIN;
      int below = 2 * current[at - 1] + current[at - 2];
      int earlier = 2 * before[at] + before[at - 1] + before[at + 1];
      // Where the frame before has nothing to say, the lines below count twice.
      int kind = earlier == 0 ? Math.min(below, 3) : 3 + halfOctaves(below + earlier);
      if (earlier == 0 && below > 3) {
        kind = 3 + halfOctaves(2 * below);
      }
      lines[line] = coder.signed(sizes, Math.min(kind, KINDS - 1), lines[line]);
      current[at] = (char) Math.abs(lines[line]);
    }
  }

  /** 1, 2, 3, 4, 4, 5, 5, 6, 6, 6, 6, 7 ... for 1, 2, 3 ... */
  private static int halfOctaves(int size) {
    int octave = 31 - Integer.numberOfLeadingZeros(size);
    return octave == 0 ? 1 : 2 * octave + ((size >> (octave - 1)) & 1);
  }

  private static boolean isEmpty(int[] lines, int start) {
    int bits = 0;
    for (int line = start; line < start + GROUP; line++) {
      bits |= lines[line];
    }
    return bits == 0;
  }
}
