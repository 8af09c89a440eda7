package org.panlens.internal.voice;

import static org.panlens.internal.math.Functions.rectified;

import java.util.Arrays;
import org.panlens.internal.math.Functions;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.matrix.Matrix;
import org.panlens.internal.matrix.Multiplier;

/**
 * Gathers each pitch's harmonics, chooses among the pitches, and marks the chosen's bands. A voice
 * is one harmonic series, whose bands lie too far apart for a convolution to join.
 */
final class Harmonics {
  private static final int PITCHES = 192;
  private static final int BANDS = 256;
  private static final int HEADS = 4;

  private final Convolution probe;
  private final Convolution weigh;
  private final Convolution choose;
  private final Convolution mark;
  private final Matrix toPitches;
  private final Matrix toBands;
  private final Multiplier multiplier = new Multiplier(BANDS);
  private final float[] bands = new float[HEADS * BANDS];
  private final float[] pitches = new float[HEADS * PITCHES];
  private final float[] salience = new float[PITCHES * HEADS];
  private final float[] marks = new float[VoiceBands.COUNT * HEADS];

  /** Its rows are pairs of bands. */
  Harmonics(VoiceWeights weights, String name, int channels) {
    int rows = VoiceBands.COUNT / 2;
    probe = new Convolution(weights, name.concat(".probe"), rows, channels);
    weigh =
        new Convolution(weights, name.concat(".weigh"), PITCHES / 4, 4 * HEADS, 3, 1)
            .biased(weights.tensor(name.concat(".place")));
    choose = new Convolution(weights, name.concat(".choose"), PITCHES / 4, weigh.outputs(), 3, 1);
    mark = new Convolution(weights, name.concat(".mark"), rows, 2 * HEADS);
    toPitches = weights.matrices("comb", BANDS, PITCHES)[0];
    toBands = weights.transposed("comb", PITCHES, BANDS);
  }

  void reset() {
    weigh.reset();
  }

  float[] apply(float[] in) {
    transpose(probe.apply(in), BANDS, HEADS, bands);
    Arrays.fill(pitches, 0);
    multiplier.add(bands, BANDS, HEADS, toPitches, pitches);
    transpose(pitches, HEADS, PITCHES, salience);
    transpose(choose.apply(rectified(weigh.apply(salience))), PITCHES, HEADS, pitches);
    compete(pitches);
    Arrays.fill(bands, 0);
    multiplier.add(pitches, PITCHES, HEADS, toBands, bands);
    transpose(bands, HEADS, BANDS, marks);
    return mark.apply(marks, in);
  }

  /** A softmax over each head's pitches and a rival that stands for none of them. */
  private static void compete(float[] scores) {
    // Halved first and squared after: the exponential is the more exact, the smaller its argument.
    Vectors.clamp(-15, 15, scores);
    Functions.exp(scores);
    Vectors.multiply(scores, scores, scores);
    for (int first = 0; first < scores.length; first += PITCHES) {
      float sum = PITCHES;
      for (int i = first; i < first + PITCHES; i++) {
        sum += scores[i];
      }
      float scale = 6 / sum;
      for (int i = first; i < first + PITCHES; i++) {
        scores[i] *= scale;
      }
    }
  }

  private static void transpose(float[] in, int rows, int columns, float[] out) {
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        out[column * rows + row] = in[row * columns + column];
      }
    }
  }
}
