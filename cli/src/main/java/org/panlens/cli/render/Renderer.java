package org.panlens.cli.render;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.panlens.Processor;
import org.panlens.cli.audio.AudioReader;
import org.panlens.cli.audio.AudioWriter;
import org.panlens.side.SideStatus;

/** Streams a file through a processor, with the latency taken out. */
public final class Renderer {
  private static final int BLOCK = 8192;

  /** A mix whose side signal lies 80 dB under its mid is mono. */
  private static final double MONO = 1e-8;

  /** Every seventh sample is plenty to tell. */
  private static final int MONO_STRIDE = 7;

  private final Processor processor;
  private final float[] left = new float[BLOCK];
  private final float[] right = new float[BLOCK];
  private long processed;
  private final long[] framesBySideStatus = new long[SideStatus.values().length];
  private double midEnergy;
  private double sideEnergy;
  private float peak;

  /** Takes blocks of stereo samples. */
  interface Listener {
    void hear(float[] left, float[] right, int count);
  }

  public Renderer(Processor processor) {
    this.processor = processor;
  }

  /** Renders all of the input, telling {@code progress} the frames read. It does not commit. */
  public void render(AudioReader in, AudioWriter out, LongConsumer progress) {
    render(in, out, progress, (blockLeft, blockRight, count) -> {});
  }

  /** The same, showing each block of input to a listener first. */
  void render(AudioReader in, AudioWriter out, LongConsumer progress, Listener listener) {
    for (int count = BLOCK; count == BLOCK; ) {
      count = in.read(left, right, BLOCK);
      measure(count);
      listener.hear(left, right, count);
      pass(count, out);
      progress.accept(processed);
    }
    for (int remaining = processor.latency(); remaining > 0; remaining -= BLOCK) {
      Arrays.fill(left, 0);
      Arrays.fill(right, 0);
      pass(Math.min(remaining, BLOCK), out);
    }
  }

  /** Whether there was sound, and it was the same in both channels. */
  public boolean inputWasMono() {
    return sideEnergy < MONO * midEnergy;
  }

  /** The size of the largest sample written. */
  public float peak() {
    return peak;
  }

  /** For about how many frames the side file had this status. */
  public long framesThatWere(SideStatus status) {
    return framesBySideStatus[status.ordinal()];
  }

  private void pass(int count, AudioWriter out) {
    processor.process(left, right, left, right, 0, count);
    int early = (int) Math.max(0, Math.min(count, processor.latency() - processed));
    out.write(left, right, early, count - early);
    peak = Math.max(peak, Math.max(largest(left, early, count), largest(right, early, count)));
    processed += count;
    framesBySideStatus[processor.sideStatus().ordinal()] += count;
  }

  private static float largest(float[] samples, int from, int to) {
    float largest = 0;
    for (int n = from; n < to; n++) {
      float size = Math.abs(samples[n]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  private void measure(int count) {
    for (int n = 0; n < count; n += MONO_STRIDE) {
      double mid = left[n] + right[n];
      double side = left[n] - right[n];
      midEnergy += mid * mid;
      sideEnergy += side * side;
    }
  }
}
