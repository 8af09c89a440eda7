package org.panlens.cli.play;

/** A ring buffer of the latest input and output. It gives the input delayed to line up. */
final class PlayedAudio {
  private static final int SIZE = 1 << 19;
  private static final int INPUTS = 2;

  private final float[][] rings = new float[4][SIZE];
  private final float[] shareRing = new float[SIZE];

  private int latency;
  private long written;
  private long audible;
  private long read;

  /**
   * Adds a block, and then delays the input in it by the latency, in frames. Outside the ranges in
   * which the settings act, that input takes the output's place.
   *
   * @param channels input left and right, then output left and right
   * @param shares for each frame of the input, how much of it is to be heard processed
   */
  synchronized void exchange(float[][] channels, float[] shares, int count, int outputLatency) {
    latency = outputLatency;
    for (int n = 0; n < count; n++) {
      int now = (int) (written + n) & (SIZE - 1);
      int then = (now - latency) & (SIZE - 1);
      shareRing[now] = shares[n];
      for (int side = 0; side < INPUTS; side++) {
        rings[side][now] = finite(channels[side][n]);
        rings[INPUTS + side][now] =
            shareRing[then] * finite(channels[INPUTS + side][n])
                + (1 - shareRing[then]) * rings[side][then];
      }
    }
    copy(written, channels, count);
    written += count;
  }

  /** How many frames have been added. */
  synchronized long written() {
    return written;
  }

  /** The frame up to which {@link #read} has given them. */
  synchronized long readUpTo() {
    return read;
  }

  /** Notes how many of the frames the sound device has yet to play. */
  synchronized void setQueued(int frames) {
    audible = Math.max(audible, written - Math.min(frames, SIZE / 4));
  }

  /** Takes what has been heard since the last call, or the newest of it that fits. */
  synchronized int read(float[]... channels) {
    int count = (int) Math.min(audible - read, Math.min(channels[0].length, SIZE / 4));
    copy(audible - count, channels, count);
    read = audible;
    return count;
  }

  private static float finite(float sample) {
    return Float.isFinite(sample) ? sample : 0;
  }

  private void copy(long from, float[][] channels, int count) {
    for (int channel = 0; channel < rings.length; channel++) {
      long start = channel < INPUTS ? from - latency : from;
      for (int n = 0; n < count; n++) {
        channels[channel][n] = rings[channel][(int) (start + n) & (SIZE - 1)];
      }
    }
  }
}
