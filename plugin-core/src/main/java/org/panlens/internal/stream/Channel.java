package org.panlens.internal.stream;

import java.util.Arrays;
import org.panlens.internal.align.Aligner;
import org.panlens.internal.align.Straightener;
import org.panlens.internal.stft.FrameFormat;

/** One channel's buffers: the last frame of input, the overlapping changes, and a hop of output. */
final class Channel {
  /** 96 dB over full scale. Holding samples to it keeps every power within a float's range. */
  private static final float LOUDEST = 0x1p16f;

  /** Under this, a sample times a gain could be denormal. */
  private static final float QUIETEST = 1e-30f;

  final float[] input;
  final float[] change;
  final Straightener straightener;
  private final float[] straight;
  private final float[] output;
  private final int hop;

  Channel(FrameFormat format) {
    hop = format.hop();
    input = new float[Aligner.history(format)];
    change = new float[format.synthesisSize()];
    straightener = new Straightener(format);
    straight = new float[hop];
    output = new float[hop];
  }

  void clear() {
    Arrays.fill(input, 0);
    Arrays.fill(change, 0);
    Arrays.fill(output, 0);
    straightener.reset();
  }

  /** Takes samples for the current hop, of which {@code filled} are there already. */
  void write(float[] samples, int offset, int filled, int count) {
    int start = input.length - hop + filled;
    System.arraycopy(samples, offset, input, start, count);
    for (int n = start; n < start + count; n++) {
      float size = Math.abs(input[n]);
      if (!(size >= QUIETEST && size <= LOUDEST)) {
        input[n] = size > LOUDEST && Float.isFinite(size) ? Math.copySign(LOUDEST, input[n]) : 0;
      }
    }
  }

  void read(float[] samples, int offset, int filled, int count) {
    System.arraycopy(output, filled, samples, offset, count);
  }

  /** Mixes the hop that no later frame will touch, and makes room for the next. */
  void finishHop(float[] gain, float[] bypass) {
    System.arraycopy(input, input.length - change.length, output, 0, hop);
    straightener.read(input, input.length - change.length, straight);
    mix(straight, change, gain, bypass, output);
    advance(input, hop);
    advance(change, hop);
    Arrays.fill(change, change.length - hop, change.length, 0);
  }

  static void advance(float[] history, int hop) {
    System.arraycopy(history, hop, history, 0, history.length - hop);
  }

  private static void mix(
      float[] straight, float[] change, float[] gain, float[] bypass, float[] samples) {

    for (int n = 0; n < samples.length; n++) {
      float dry = samples[n];
      samples[n] = bypass[n] * dry + (1 - bypass[n]) * gain[n] * (straight[n] + change[n]);
    }
  }
}
