package org.panlens.cli.play;

/** Carries input and output to the display, lined up, and no sooner than they are heard. */
final class Heard {
  private static final int SIZE = 1 << 19;
  private static final int MASK = SIZE - 1;
  private static final int INPUTS = 2;

  private final float[][] rings = new float[4][SIZE];
  private long written;
  private long audible;
  private long read;

  /**
   * Adds a block.
   *
   * @param channels input left and right, then output left and right
   * @param latency by how many frames the output lags the input
   * @param queued how many frames the speaker has yet to play
   */
  synchronized void write(float[][] channels, int count, int latency, int queued) {
    for (int channel = 0; channel < rings.length; channel++) {
      long start = written + (channel < INPUTS ? latency : 0);
      for (int n = 0; n < count; n++) {
        rings[channel][(int) (start + n) & MASK] = channels[channel][n];
      }
    }
    written += count;
    audible = Math.max(audible, written - Math.min(queued, SIZE / 4));
  }

  /** Takes what has been heard since the last call, or the newest of it that fits. */
  synchronized int read(float[]... channels) {
    int count = (int) Math.min(audible - read, Math.min(channels[0].length, SIZE / 4));
    for (int channel = 0; channel < rings.length; channel++) {
      for (int n = 0; n < count; n++) {
        channels[channel][n] = rings[channel][(int) (audible - count + n) & MASK];
      }
    }
    read = audible;
    return count;
  }
}
