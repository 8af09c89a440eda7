package org.panlens.engine;

import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.panlens.Processor;
import org.panlens.param.Latency;
import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.Voice;
import org.panlens.param.ZoneParameters;

/**
 * Brings every method up to speed on a processor of its own, beside the audio, so that a preset or
 * a control finds its code compiled. What it allocates fits the young generation, so nothing is
 * collected.
 */
final class WarmUp implements Runnable {
  /** So many passes meet every control, silence and a reset. */
  private static final int PASSES = 7;

  private static final double MOST_SECONDS = 1;
  private static final long BETWEEN_LOOKS = 250_000_000;
  private static final int MOST_PATIENT_LOOKS = 80;

  private final double rate;
  private final Latency latency;
  private final Random random = new Random(1);
  private volatile boolean focusIsUsed;
  private volatile boolean voiceCueIsUsed;

  WarmUp(double rate, Latency latency) {
    this.rate = rate;
    this.latency = latency;
  }

  /** For the audio thread, after a change. */
  void notice(Processor heard) {
    focusIsUsed = heard.get(Parameters.METHOD) == Method.FOCUS.ordinal();
    voiceCueIsUsed = heard.usesVoiceCue();
  }

  @Override
  public void run() {
    awaitSpareTime();
    practiseAll();
  }

  /** Lets a project's other engines start first, unless this one runs a network. */
  private void awaitSpareTime() {
    for (int look = 0; look < MOST_PATIENT_LOOKS; look++) {
      if (focusIsUsed || voiceCueIsUsed || Crowding.now() == Crowding.FREE) {
        return;
      }
      LockSupport.parkNanos(BETWEEN_LOOKS);
    }
  }

  private void practiseAll() {
    Processor processor =
        Processor.onDemand(rate, Settings.DEFAULTS.with(Parameters.LATENCY, latency.ordinal()));
    Practice practice = new Practice(processor, rate);
    for (Method method : Method.values()) {
      practice.run(PASSES, MOST_SECONDS, pass -> vary(processor, method.ordinal(), pass));
    }
    processor.set(Parameters.zone(0).voice(), Voice.ONLY.ordinal());
    practice.run(PASSES, MOST_SECONDS, pass -> vary(processor, 0, pass));
  }

  /** The first pass uses every control; later ones leave some idle, so both ways are compiled. */
  private void vary(Processor processor, int method, int pass) {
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
