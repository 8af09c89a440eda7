package org.panlens.shim.engine;

import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.panlens.Processor;
import org.panlens.internal.stream.Acceleration;
import org.panlens.param.Latency;
import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.param.Voice;
import org.panlens.param.ZoneParameters;

/**
 * Runs noise through a processor of its own, so that classes are loaded and hot loops compiled
 * before anyone listens. Sound must come soon, so only part of this is done before it does.
 */
final class WarmUp implements Runnable {
  private static final int METHODS = Method.values().length;
  private static final int BLOCK = 256;

  /** Against real time. */
  private static final double FAST_ENOUGH = 5;

  private static final long MOST_FOR_CHOSEN = 400_000_000;
  private static final long FOR_THE_REST = 1_000_000_000;
  private static final long BETWEEN_LOOKS = 250_000_000;

  private final Processor processor;
  private final double rate;
  private final BooleanSupplier voiceCueIsUsed;
  private final Random random = new Random(1);
  private final float[][] in = new float[2][16 * BLOCK];
  private final float[][] silence = new float[2][16 * BLOCK];
  private final float[][] out = new float[2][16 * BLOCK];

  WarmUp(double rate, Latency latency, BooleanSupplier voiceCueIsUsed) {
    this.rate = rate;
    this.voiceCueIsUsed = voiceCueIsUsed;
    processor = new Processor(rate, latency);
    for (float[] channel : in) {
      for (int i = 0; i < channel.length; i++) {
        channel[i] = random.nextFloat() - 0.5f;
      }
    }
  }

  /** Loads every method, and runs the chosen one until it keeps up with ease. */
  void prepare(int chosen) {
    for (int method = 0; method < METHODS; method++) {
      round(method, 0, false);
    }
    long end = System.nanoTime() + MOST_FOR_CHOSEN;
    for (int pass = 1; System.nanoTime() < end; pass++) {
      if (round(chosen, pass, voiceCueIsUsed.getAsBoolean()) >= FAST_ENOUGH && pass >= 8) {
        return;
      }
    }
  }

  /**
   * Brings the other methods up to speed. That allocates nothing, so audio may run beside it. The
   * Vector API makes garbage until it is compiled, so it waits until the voice cue is first used.
   */
  @Override
  public void run() {
    long end = System.nanoTime() + FOR_THE_REST;
    for (int round = 0; System.nanoTime() < end; round++) {
      round(round % METHODS, round / METHODS, round % 3 == 0);
    }
    while (!voiceCueIsUsed.getAsBoolean()) {
      LockSupport.parkNanos(BETWEEN_LOOKS);
    }
    Acceleration.VOICE_CUE.begin();
  }

  /** A few frames. Returns their speed against real time. */
  private double round(int method, int pass, boolean voiceCue) {
    vary(method, pass);
    processor.set(Parameters.zone(0).voice(), (voiceCue ? Voice.ONLY : Voice.ANY).ordinal());
    long began = System.nanoTime();
    int frames = 0;
    // Compiled code that has never met silence or a reset is thrown away when it does.
    boolean silent = pass % 8 == 3;
    float[][] input = silent ? silence : in;
    for (;
        frames < (silent ? processor.tail() : processor.latency()) + rate / 100;
        frames += BLOCK) {
      processor.process(input[0], input[1], out[0], out[1], frames % in[0].length, BLOCK);
      processor.peek(out[0], out[1], 0, out[0].length);
    }
    if (pass % 8 == 5) {
      processor.reset();
    }
    return frames / rate * 1e9 / (double) (System.nanoTime() - began);
  }

  /** The first pass uses every control; later ones leave some idle, so both ways are compiled. */
  private void vary(int method, int pass) {
    processor.set(Parameters.METHOD, method);
    processor.set(Parameters.OUTPUT_GAIN, -(pass % 2));
    processor.set(Parameters.REST_OUTPUT, pass % 6 == 0 ? 1 : 0);
    processor.set(Parameters.REST_GAIN, -(pass % 3));
    processor.set(Parameters.ALIGN_DELAY, pass % 4 == 0 ? 0.05 : 0);
    processor.set(Parameters.ALIGN_KEEP, pass % 8 == 0 ? 1 : 0);
    processor.set(Parameters.BYPASS, pass % 7 == 6 && method == 0 ? 1 : 0);
    for (int index = 0; index < 2; index++) {
      ZoneParameters zone = Parameters.zone(index);
      boolean rich = index == 0 && pass % 2 == 0;
      processor.set(zone.on(), index == 0 || pass % 3 == 0 ? 1 : 0);
      processor.set(zone.position(), random.nextInt(41) - 20);
      processor.set(zone.gain(), -6);
      processor.set(zone.move(), rich ? 30 : 0);
      processor.set(zone.low(), rich ? 100 : 0);
      processor.set(zone.high(), rich ? 3000 : zone.high().max());
      processor.set(zone.phase().high(), rich ? 90 : zone.phase().high().max());
      processor.set(zone.level().low(), rich ? -60 : zone.level().low().min());
      processor.set(zone.variance().low(), rich ? -60 : zone.variance().low().min());
      processor.set(zone.output(), pass % 6 == 0 ? 1 : 0);
      processor.set(zone.solo(), pass % 5 == 4 ? 1 : 0);
    }
  }
}
