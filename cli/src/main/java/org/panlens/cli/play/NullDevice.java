package org.panlens.cli.play;

import java.util.concurrent.locks.LockSupport;

/** Keeps time as a sound device would, and makes no sound. */
final class NullDevice implements SoundDevice {
  /** After a longer stall it carries on from there, rather than race to catch up. */
  private static final long LONGEST_STALL_NANOS = 500_000_000;

  private final int sampleRate;
  private long due = System.nanoTime();

  NullDevice(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  @Override
  public void play(float[] left, float[] right, int count) {
    long now = System.nanoTime();
    due = (now - due > LONGEST_STALL_NANOS ? now : due) + count * 1_000_000_000L / sampleRate;
    LockSupport.parkNanos(due - now);
  }

  @Override
  public int queued() {
    return 0;
  }

  @Override
  public void close() {}
}
