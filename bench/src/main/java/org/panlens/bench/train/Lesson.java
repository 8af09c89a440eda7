package org.panlens.bench.train;

import org.panlens.bench.train.audio.Mix.Style;
import org.panlens.internal.focus.Features;

/**
 * The examples drawn from one zone on one mix. An example is a band of a frame: the network's
 * inputs, and the sums of products from which the error of any filter follows. The sums are scaled
 * so that the examples' errors add up to the zone's error over its part's energy.
 */
final class Lesson {
  static final int EXAMPLES = 512;
  static final int INPUTS = Features.ROWS + Features.SCALARS;

  /** Inputs are kept as 16-bit numbers, in steps of one over this. */
  static final float INPUT_SCALE = 8000;

  /** Offsets in an example's sums. The mix is (along, across), and the true part (a, x). */
  static final int ALONG_ALONG = 0;

  static final int ALONG_ACROSS = 1;
  static final int ACROSS_ACROSS = 2;
  static final int A_ALONG = 3;
  static final int A_ACROSS = 4;
  static final int X_ALONG = 5;
  static final int X_ACROSS = 6;
  static final int PART = 7;
  static final int CANCELLERS = 8;
  static final int SUMS = CANCELLERS + Features.CANCELLERS;

  final Style style;
  final boolean empty;
  final short[] inputs = new short[EXAMPLES * INPUTS];
  final float[] sums = new float[EXAMPLES * SUMS];

  Lesson(Style style, boolean empty) {
    this.style = style;
    this.empty = empty;
  }

  void describe(int example, Features features, int band) {
    int at = example * INPUTS;
    for (float[] row : features.rows) {
      inputs[at++] = (short) Math.round(INPUT_SCALE * row[band]);
    }
    for (float scalar : features.scalars) {
      inputs[at++] = (short) Math.round(INPUT_SCALE * scalar);
    }
    for (int i = 0; i < Features.CANCELLERS; i++) {
      sums[example * SUMS + CANCELLERS + i] = features.cancellers[i][band];
    }
  }

  /** Adds the real or the imaginary part of one bin. */
  void add(int example, float weight, float along, float across, float a, float x) {
    int at = example * SUMS;
    sums[at + ALONG_ALONG] += weight * along * along;
    sums[at + ALONG_ACROSS] += weight * along * across;
    sums[at + ACROSS_ACROSS] += weight * across * across;
    sums[at + A_ALONG] += weight * a * along;
    sums[at + A_ACROSS] += weight * a * across;
    sums[at + X_ALONG] += weight * x * along;
    sums[at + X_ACROSS] += weight * x * across;
    sums[at + PART] += weight * (a * a + x * x);
  }
}
