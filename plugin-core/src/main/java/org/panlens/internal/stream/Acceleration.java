package org.panlens.internal.stream;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.panlens.internal.fft.RealFft;
import org.panlens.internal.matrix.Multiplier;
import org.panlens.internal.matrix.Perceptron;

/**
 * The work that the Vector API can speed up, for the whole JVM. Bringing one in takes some tenths
 * of a second of processor time and makes garbage, so it is asked for only when it will pay.
 */
public enum Acceleration {
  VOICE_CUE,
  FOCUS,
  TRANSFORMS;

  private static final Set<Acceleration> BEGUN = EnumSet.noneOf(Acceleration.class);

  /** Brings them all in, and returns whether the Vector API serves. */
  public static boolean awaitAll() {
    return Arrays.stream(values()).allMatch(Acceleration::await);
  }

  /** Brings it in on a thread of its own, unless that has begun. Not for the audio thread. */
  public void begin() {
    if (isFirstTime(this)) {
      Thread thread = new Thread(this::await, "panlens-acceleration");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static synchronized boolean isFirstTime(Acceleration work) {
    return BEGUN.add(work);
  }

  /** Brings it in on this thread, and returns whether the Vector API serves. */
  public boolean await() {
    return switch (this) {
      case VOICE_CUE -> Multiplier.accelerate();
      case FOCUS -> Perceptron.accelerate();
      case TRANSFORMS -> RealFft.accelerate();
    };
  }
}
