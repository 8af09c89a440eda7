package org.panlens.internal.align;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.panlens.internal.math.Functions;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;

/**
 * For each frequency, a histogram of the phase between the channels. Panned sources lie along 0°; a
 * delay tilts that line, and an inverted channel lifts it by 180°.
 */
final class PhaseHistogram {
  static final int CELLS = 128;

  /** The first bins have the offset and the rumble. */
  static final int FIRST_BIN = 4;

  /** Above this, tape wanders and codecs blur the phase. */
  private static final double HIGHEST_HZ = 8000;

  /** Under this power, or this share of a frame's largest, a bin is rounding noise. */
  private static final float QUIETEST = 1e-12f;

  private static final float DYNAMIC_RANGE = 1e-7f;

  private final double binHertz;
  private final float[][] cells;

  PhaseHistogram(FrameFormat format) {
    binHertz = format.hertzPerBin();
    cells = new float[(int) (Math.min(HIGHEST_HZ, 0.45 * format.sampleRate()) / binHertz)][CELLS];
  }

  private PhaseHistogram(double binHertz, float[][] cells) {
    this.binHertz = binHertz;
    this.cells = cells;
  }

  int bins() {
    return cells.length;
  }

  double hertz(int bin) {
    return bin * binHertz;
  }

  /**
   * Counts a frame after scaling the past, unless it is silent. Level does not count, so that no
   * one source decides. A bin counts the more, the more evenly it lies in both channels.
   */
  boolean add(Frame frame, float keep) {
    float largest = Math.max(Vectors.max(frame.leftPower()), Vectors.max(frame.rightPower()));
    if (largest < QUIETEST) {
      return false;
    }
    Spectrum mix = frame.mix();
    for (int bin = FIRST_BIN; bin < cells.length; bin++) {
      float[] row = cells[bin];
      if (keep < 1) {
        Vectors.affine(row, keep, Functions.TINY, row);
      }
      double power = frame.leftPower()[bin] + frame.rightPower()[bin];
      if (power > Math.max(QUIETEST, DYNAMIC_RANGE * largest)) {
        double re = mix.leftRe[bin] * mix.rightRe[bin] + mix.leftIm[bin] * mix.rightIm[bin];
        double im = mix.leftIm[bin] * mix.rightRe[bin] - mix.leftRe[bin] * mix.rightIm[bin];
        // High octaves have more bins, and would otherwise outweigh the low.
        double weight = 4 * (re * re + im * im) / (power * power) / (hertz(bin) + 400);
        double at = CELLS * (1 + Math.atan2(im, re) / (2 * Math.PI));
        int cell = (int) at;
        row[cell % CELLS] += (float) (weight * (cell + 1 - at));
        row[(cell + 1) % CELLS] += (float) (weight * (at - cell));
      }
    }
    return true;
  }

  /** This histogram convolved with an even kernel, given as a function of the distance in cells. */
  PhaseHistogram convolved(IntToDoubleFunction kernel) {
    float[][] shifted = new float[CELLS][CELLS];
    for (int from = 0; from < CELLS; from++) {
      for (int to = 0; to < CELLS; to++) {
        int distance = Math.abs(to - from);
        shifted[from][to] = (float) kernel.applyAsDouble(Math.min(distance, CELLS - distance));
      }
    }
    float[][] smooth = new float[cells.length][CELLS];
    for (int bin = FIRST_BIN; bin < cells.length; bin++) {
      for (int from = 0; from < CELLS; from++) {
        Vectors.addScaled(shifted[from], cells[bin][from], smooth[bin]);
      }
    }
    return new PhaseHistogram(binHertz, smooth);
  }

  /** The phase that a misalignment gives a bin, in turns. */
  double turns(Misalignment misalignment, int bin) {
    return misalignment.milliseconds() / 1000 * hertz(bin) + (misalignment.inverted() ? 0.5 : 0);
  }

  /** The sum along a misalignment's line, over some of the bins. */
  double along(Misalignment misalignment, IntPredicate counts) {
    double sum = 0;
    for (int bin = FIRST_BIN; bin < cells.length; bin++) {
      if (counts.test(bin)) {
        double at = CELLS * (16 + turns(misalignment, bin));
        int cell = (int) at;
        sum +=
            cells[bin][cell % CELLS] * (cell + 1 - at)
                + cells[bin][(cell + 1) % CELLS] * (at - cell);
      }
    }
    return sum;
  }

  /** The sum of all phases, over some of the bins. */
  double total(IntPredicate counts) {
    double sum = 0;
    for (int bin = FIRST_BIN; bin < cells.length; bin++) {
      for (int cell = 0; cell < CELLS && counts.test(bin); cell++) {
        sum += cells[bin][cell];
      }
    }
    return sum;
  }
}
