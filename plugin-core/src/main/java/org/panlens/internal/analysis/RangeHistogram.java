package org.panlens.internal.analysis;

import java.util.Arrays;

/**
 * Energy by one measure of the bins, to choose a filter's range on. It is the graph of Vinyes,
 * Bonada and Loscos (2006), section 4.4: averaged over some frames, and scaled by its maximum over
 * some more so that the scale does not jump.
 */
public final class RangeHistogram {
  public static final int CELLS = 300;
  static final int AVERAGED_FRAMES = 20;
  static final int SCALING_FRAMES = 40;

  private final float[][] frames = new float[AVERAGED_FRAMES][CELLS];
  private final float[] maxima = new float[SCALING_FRAMES];
  private final float[] sum = new float[CELLS];
  private int count;

  /** Adds energy to the frame being built, at a place from 0 to 1. */
  void add(double place, float energy) {
    frames[count % AVERAGED_FRAMES][Math.max(0, Math.min(CELLS - 1, (int) (place * CELLS)))] +=
        energy;
  }

  /** Ends a frame and starts the next. */
  void endFrame() {
    Arrays.fill(sum, 0);
    for (float[] frame : frames) {
      for (int cell = 0; cell < CELLS; cell++) {
        sum[cell] += frame[cell];
      }
    }
    maxima[count] = largest(sum);
    count = (count + 1) % SCALING_FRAMES;
    Arrays.fill(frames[count % AVERAGED_FRAMES], 0);
  }

  /** The graph, as heights from 0 to 1. */
  public float[] heights() {
    float scale = Math.max(Float.MIN_NORMAL, largest(maxima));
    float[] heights = new float[CELLS];
    for (int cell = 0; cell < CELLS; cell++) {
      heights[cell] = sum[cell] / scale;
    }
    return heights;
  }

  private static float largest(float[] values) {
    float largest = 0;
    for (float value : values) {
      largest = Math.max(largest, value);
    }
    return largest;
  }
}
