package org.panlens.bench.train;

import static org.panlens.internal.focus.BandFilter.ACROSS;
import static org.panlens.internal.focus.BandFilter.ALONG;
import static org.panlens.internal.focus.BandFilter.ALONG_TO_ACROSS;
import static org.panlens.internal.focus.BandFilter.ALONG_TO_ACROSS_SCALE;
import static org.panlens.internal.focus.BandFilter.CANCELLER;
import static org.panlens.internal.focus.BandFilter.GATE;
import static org.panlens.internal.focus.BandFilter.OUTPUTS;

import org.panlens.internal.focus.BandFilter;
import org.panlens.internal.focus.Features;

/** The squared error of the {@link BandFilter} that an example's outputs stand for. */
final class FilterError {
  private FilterError() {}

  /**
   * Returns the error, and replaces the outputs at {@code out} with half its gradient.
   *
   * @param at where the example's sums start
   */
  static float differentiate(float[] sums, int at, float[] outputs, int out) {
    float opening = outputs[out + GATE];
    float gate = BandFilter.gate(opening);
    float a = outputs[out + ALONG];
    float b = 0;
    for (int i = 0; i < Features.CANCELLERS; i++) {
      b += outputs[out + CANCELLER + i] * sums[at + Lesson.CANCELLERS + i];
    }
    float c = ALONG_TO_ACROSS_SCALE * outputs[out + ALONG_TO_ACROSS];
    float d = outputs[out + ACROSS];

    float along = gate * sums[at + Lesson.ALONG_ALONG];
    float both = gate * sums[at + Lesson.ALONG_ACROSS];
    float across = gate * sums[at + Lesson.ACROSS_ACROSS];
    float byA = a * along + b * both - sums[at + Lesson.A_ALONG];
    float byB = a * both + b * across - sums[at + Lesson.A_ACROSS];
    float byC = c * along + d * both - sums[at + Lesson.X_ALONG];
    float byD = c * both + d * across - sums[at + Lesson.X_ACROSS];
    float byGate = a * byA + b * byB + c * byC + d * byD;
    float match =
        a * sums[at + Lesson.A_ALONG]
            + b * sums[at + Lesson.A_ACROSS]
            + c * sums[at + Lesson.X_ALONG]
            + d * sums[at + Lesson.X_ACROSS];

    float square = 1 + opening * opening;
    outputs[out + GATE] = byGate * 0.5f / (square * (float) Math.sqrt(square));
    outputs[out + ALONG] = gate * byA;
    outputs[out + ALONG_TO_ACROSS] = gate * byC * ALONG_TO_ACROSS_SCALE;
    outputs[out + ACROSS] = gate * byD;
    for (int i = 0; i < Features.CANCELLERS; i++) {
      outputs[out + CANCELLER + i] = gate * byB * sums[at + Lesson.CANCELLERS + i];
    }
    return gate * (byGate - match) + sums[at + Lesson.PART];
  }

  /** Scales an example's gradient, but to no more than a length, so that no outlier steers. */
  static void scale(float[] gradients, int at, float factor, float longest) {
    float square = 0;
    for (int i = 0; i < OUTPUTS; i++) {
      square += gradients[at + i] * gradients[at + i];
    }
    float bounded = Math.min(factor, longest / (float) Math.sqrt(square + 1e-30f));
    for (int i = 0; i < OUTPUTS; i++) {
      // The sum flushes what would later become denormal.
      gradients[at + i] = bounded * gradients[at + i] + 1e-3f - 1e-3f;
    }
  }
}
