package org.panlens.cli.render;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.panlens.Processor;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.side.SideStatus;

/** Streams a file through a processor, with the latency taken out. */
public final class Renderer {
  /** A mix whose side signal lies 80 dB under its mid is mono. */
  private static final double MONO = 1e-8;

  /** Every seventh sample is plenty to tell. */
  private static final int MONO_STRIDE = 7;

  private final Processor processor;
  private boolean inputEnded;
  private int silenceToCome;
  private int toLeaveOut;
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
    render(in, out, progress, (left, right, count) -> {});
  }

  /** The same, showing each block of input to a listener first. */
  void render(AudioReader in, AudioWriter out, LongConsumer progress, Listener listener) {
    silenceToCome = processor.latency();
    toLeaveOut = processor.latency();
    Pipeline.run(
        block -> fill(block, in, listener),
        block -> process(block, progress),
        block -> write(block, out));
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

  /** After the file comes as much silence as brings out what the latency holds. */
  private void fill(Block block, AudioReader in, Listener listener) {
    int read = inputEnded ? 0 : in.read(block.left, block.right, Block.FULL);
    inputEnded = read < Block.FULL;
    measure(block.left, block.right, read);
    listener.hear(block.left, block.right, read);
    block.count = Math.min(Block.FULL, read + silenceToCome);
    silenceToCome -= block.count - read;
    Arrays.fill(block.left, read, block.count, 0);
    Arrays.fill(block.right, read, block.count, 0);
  }

  private void process(Block block, LongConsumer progress) {
    processor.process(block.left, block.right, block.left, block.right, 0, block.count);
    processed += block.count;
    framesBySideStatus[processor.sideStatus().ordinal()] += block.count;
    progress.accept(Math.max(0, processed - processor.latency()));
  }

  private void write(Block block, AudioWriter out) {
    int early = Math.min(block.count, toLeaveOut);
    toLeaveOut -= early;
    out.write(block.left, block.right, early, block.count - early);
    peak = Math.max(peak, largest(block.left, early, block.count));
    peak = Math.max(peak, largest(block.right, early, block.count));
  }

  private static float largest(float[] samples, int from, int to) {
    float largest = 0;
    for (int n = from; n < to; n++) {
      float size = Math.abs(samples[n]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }

  private void measure(float[] left, float[] right, int count) {
    for (int n = 0; n < count; n += MONO_STRIDE) {
      double mid = left[n] + right[n];
      double side = left[n] - right[n];
      midEnergy += mid * mid;
      sideEnergy += side * side;
    }
  }
}
