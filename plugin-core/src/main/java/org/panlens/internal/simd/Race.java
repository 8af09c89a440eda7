package org.panlens.internal.simd;

/** The same short job for plain loops and for a kernel, which loses many times over uncompiled. */
public record Race(Runnable plain, Runnable kernel) {
  private static final int LAPS = 40;

  /** Each is timed by its best lap, so that a stall decides nothing. */
  boolean isWon() {
    long plainBest = Long.MAX_VALUE;
    long best = Long.MAX_VALUE;
    for (int lap = 0; lap < LAPS; lap++) {
      long start = System.nanoTime();
      plain.run();
      long middle = System.nanoTime();
      kernel.run();
      best = Math.min(best, System.nanoTime() - middle);
      plainBest = Math.min(plainBest, middle - start);
    }
    return best <= plainBest;
  }
}
