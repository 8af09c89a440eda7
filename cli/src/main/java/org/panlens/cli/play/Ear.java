package org.panlens.cli.play;

import org.panlens.internal.math.Functions;
import org.panlens.link.EditorHost;

/**
 * Puts the change or the input in the output's place on the way to the speaker, as the shim does.
 */
final class Ear {
  /** More than the longest latency. */
  private static final int SIZE = 1 << 17;

  /** How much of the output and of the input is heard. */
  private record Blend(float output, float input) {}

  final float[][] heard;
  private final float[][] inputs = new float[2][SIZE];
  private int written;
  private Blend blend = new Blend(1, 0);
  private volatile Blend wanted = blend;

  Ear(int block) {
    heard = new float[2][block];
  }

  /** Any thread may call this. It fades in over the next block. */
  void listen(EditorHost.Listening what, double decibels) {
    wanted =
        switch (what) {
          case OUTPUT -> new Blend(1, 0);
          case CHANGE -> new Blend(1, -1);
          case INPUT -> new Blend(0, Functions.decibelsToFactor(decibels));
        };
  }

  void listenLike(Ear other) {
    wanted = other.wanted;
  }

  /** Fills {@link #heard} from input left and right, and output left and right, which lag. */
  void take(float[][] channels, int count, int latency) {
    Blend from = blend;
    blend = wanted;
    for (int n = 0; n < count; n++, written++) {
      float output = from.output() + (blend.output() - from.output()) * n / count;
      float input = from.input() + (blend.input() - from.input()) * n / count;
      for (int side = 0; side < 2; side++) {
        inputs[side][written & (SIZE - 1)] =
            Float.isFinite(channels[side][n]) ? channels[side][n] : 0;
        heard[side][n] =
            output * channels[2 + side][n] + input * inputs[side][(written - latency) & (SIZE - 1)];
      }
    }
  }
}
