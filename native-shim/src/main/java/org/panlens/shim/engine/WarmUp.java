package org.panlens.shim.engine;

import java.util.Random;
import org.panlens.Processor;
import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.param.ZoneParameters;

/**
 * Runs noise through every method and control, so that the classes are loaded and the hot loops
 * compiled before anyone listens. It leaves the processor reset, with arbitrary settings.
 */
final class WarmUp {
  /** Sound must come soon after activation, so a slow machine finishes warming up on the job. */
  private static final long NANOSECONDS = 450_000_000;

  private static final int BLOCK = 256;

  private WarmUp() {}

  static void run(Processor processor, double rate) {
    Random random = new Random(1);
    float[][] in = new float[2][16 * BLOCK];
    float[][] out = new float[2][16 * BLOCK];
    for (float[] channel : in) {
      for (int i = 0; i < channel.length; i++) {
        channel[i] = random.nextFloat() - 0.5f;
      }
    }
    int methods = Method.values().length;
    long end = System.nanoTime() + NANOSECONDS;
    for (int round = 0; round < methods || System.nanoTime() < end; round++) {
      vary(processor, round % methods, round / methods, random);
      for (int frame = 0; frame < processor.latency() + rate / 50; frame += BLOCK) {
        processor.process(in[0], in[1], out[0], out[1], frame % in[0].length, BLOCK);
      }
    }
    processor.reset();
  }

  /** The first pass uses every control; later ones leave some idle, so both ways are compiled. */
  private static void vary(Processor processor, int method, int pass, Random random) {
    processor.set(Parameters.METHOD, method);
    processor.set(Parameters.OUTPUT_GAIN, -(pass % 2));
    processor.set(Parameters.REST_GAIN, -(pass % 3));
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
      processor.set(zone.solo(), pass % 5 == 4 ? 1 : 0);
    }
  }
}
