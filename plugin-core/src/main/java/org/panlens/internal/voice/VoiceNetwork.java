package org.panlens.internal.voice;

import static org.panlens.internal.math.Functions.rectified;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;
import org.panlens.param.Latency;

/**
 * Down the spectrum to 20 regions, through their context, and back up to a filter a band. {@code
 * training/voice/network.py} is the twin, layer for layer. Every array is row by row, up the
 * spectrum.
 */
final class VoiceNetwork {
  /** How many outputs a band has. */
  static final int OUTPUTS = 9;

  private static final int LEVELS = 3;

  /** The values at each level on the way down, from which the rest follows. */
  final float[][] encoded = new float[LEVELS + 1][];

  private final Convolution first;
  private final Harmonics early;
  private final Convolution[] down = new Convolution[LEVELS];
  private final float[] regionPlace;
  private final Context[] contexts;
  private final Convolution[] up = new Convolution[LEVELS];
  private final Harmonics late;
  private final Convolution last;
  private final Convolution head;

  VoiceNetwork(VoiceWeights weights, Latency latency) {
    first = new Convolution(weights, "first", VoiceBands.COUNT, VoiceFeatures.COUNT, 6, 2);
    int channels = first.outputs();
    int own = latency.ordinal() * channels;
    first
        .biased(weights.tensor("first_place"))
        .biased(Arrays.copyOfRange(weights.tensor("latency"), own, own + channels));
    int rows = VoiceBands.COUNT / 2;
    early = new Harmonics(weights, "early", channels);
    late = new Harmonics(weights, "late", channels);
    last = new Convolution(weights, "last", rows, channels, 3, 1);
    head = new Convolution(weights, latency == Latency.LIVE ? "live_head" : "head", rows, channels);
    for (int level = 0; level < LEVELS; level++) {
      encoded[level] = new float[rows * channels];
      down[level] = new Convolution(weights, numbered("down.", level), rows, channels, 4, 2);
      rows /= 2;
      channels = down[level].outputs();
      up[level] =
          new Convolution(weights, numbered("up.", LEVELS - 1 - level), rows, channels, 3, 1);
    }
    encoded[LEVELS] = new float[rows * channels];
    regionPlace = weights.tensor("region_place");
    contexts =
        new Context[] {
          new Context(weights, "context.0", rows, channels),
          new Context(weights, "context.1", rows, channels)
        };
  }

  void reset() {
    early.reset();
    down[0].reset();
    for (Context context : contexts) {
      context.reset();
    }
    late.reset();
  }

  /** The first half of the work. */
  void encode(float[] features) {
    float[] x = early.apply(rectified(first.apply(features)));
    for (int level = 0; level < LEVELS; level++) {
      System.arraycopy(x, 0, encoded[level], 0, x.length);
      x = rectified(down[level].apply(x));
    }
    Vectors.add(x, regionPlace, x);
    System.arraycopy(contexts[0].apply(x), 0, encoded[LEVELS], 0, x.length);
  }

  /** Goes on from what is encoded, and writes a row of all the bands for each output. */
  void decode(float[][] outputs) {
    float[] x = contexts[1].apply(encoded[LEVELS]);
    for (int level = LEVELS - 1; level >= 0; level--) {
      x = rectified(up[level].apply(x, encoded[level]));
    }
    x = head.apply(rectified(last.apply(late.apply(x))));
    for (int output = 0; output < OUTPUTS; output++) {
      for (int band = 0; band < VoiceBands.COUNT; band++) {
        outputs[output][band] = x[band / 2 * head.outputs() + band % 2 * OUTPUTS + output];
      }
    }
  }

  private static String numbered(String name, int number) {
    return name.concat(Integer.toString(number));
  }
}
