package org.panlens.engine;

import java.util.function.LongSupplier;

/** How many threads want this core, found by running for a moment and seeing who interrupts. */
enum Crowding {
  FREE,

  /** With one other, which may be this JVM's own compiler. */
  SHARED,

  /** As while a project starts its engines all at once. */
  CROWDED;

  /** In nanoseconds. Schedulers favour a thread that has slept, but not for so long. */
  private static final long TRIAL = 30_000_000;

  /** Anything shorter is no other thread's turn. */
  private static final long LEAST_TURN = 200_000;

  static Crowding now() {
    return by(System::nanoTime);
  }

  static Crowding by(LongSupplier nanoTime) {
    long began = nanoTime.getAsLong();
    long last = began;
    long own = 0;
    while (last - began < TRIAL) {
      long now = nanoTime.getAsLong();
      own += now - last < LEAST_TURN ? now - last : 0;
      last = now;
    }
    double share = own / (double) (last - began);
    return share > 0.67 ? FREE : share > 0.4 ? SHARED : CROWDED;
  }
}
