package org.panlens.engine;

import java.util.Random;
import java.util.function.IntConsumer;
import org.panlens.Processor;

/** Runs noise through a processor, so that classes are loaded and hot loops compiled. */
final class Practice {
  private static final int BLOCK = 256;

  /** Against real time. */
  private static final double FAST_ENOUGH = 5;

  private static final double ROUND_SECONDS = 0.4;
  private static final int MOST_ROUNDS = 8;

  private final Processor processor;
  private final double rate;
  private final float[][] in = new float[2][16 * BLOCK];
  private final float[][] silence = new float[2][16 * BLOCK];
  private final float[][] out = new float[2][16 * BLOCK];

  Practice(Processor processor, double rate) {
    this.processor = processor;
    this.rate = rate;
    Random random = new Random(1);
    for (float[] channel : in) {
      for (int i = 0; i < channel.length; i++) {
        channel[i] = random.nextFloat() - 0.5f;
      }
    }
  }

  /**
   * One round, or more in a crowd: there, engines that ran uncompiled code at real-time priority
   * would starve each other's compilers.
   */
  void runBeforeAudio() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (run(1, ROUND_SECONDS, pass -> {}) || Crowding.now() != Crowding.CROWDED) {
        return;
      }
    }
  }

  /**
   * Goes on until the processor keeps up with ease, or time is up, and returns whether it does.
   *
   * @param before is told the number of each pass
   */
  boolean run(int leastPasses, double mostSeconds, IntConsumer before) {
    long end = System.nanoTime() + (long) (mostSeconds * 1e9);
    for (int pass = 0; System.nanoTime() - end < 0; pass++) {
      before.accept(pass);
      if (speedOf(pass) >= FAST_ENOUGH && pass + 1 >= leastPasses) {
        return true;
      }
    }
    return false;
  }

  /** Runs a few frames. Compiled code that has never met silence or a reset is dropped at them. */
  private double speedOf(int pass) {
    long began = System.nanoTime();
    boolean silent = pass % 8 == 3;
    float[][] input = silent ? silence : in;
    double length = (silent ? processor.tail() : processor.latency()) + rate / 100;
    int frames = 0;
    for (; frames < length; frames += BLOCK) {
      processor.process(input[0], input[1], out[0], out[1], frames % in[0].length, BLOCK);
      processor.peek(out[0], out[1], 0, out[0].length);
    }
    if (pass % 8 == 5) {
      processor.reset();
    }
    return silent ? 0 : frames / rate * 1e9 / (double) (System.nanoTime() - began);
  }
}
