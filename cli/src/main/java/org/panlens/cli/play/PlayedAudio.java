package org.panlens.cli.play;

import org.jspecify.annotations.Nullable;
import org.panlens.internal.stems.StemLevels;

/** A ring buffer of the latest input and output. It gives the input delayed to line up. */
final class PlayedAudio {
  private static final int SIZE = 1 << 19;
  private static final int INPUTS = 2;
  private static final int STEM_SLOTS = 512;

  private final float[][] rings = new float[4][SIZE];
  private final float[] shareRing = new float[SIZE];

  /** The stems' levels after each of the latest blocks, and the frame at which they are heard. */
  private final long[] stemTimes = new long[STEM_SLOTS];

  private final float[][] stemPowers = new float[STEM_SLOTS][StemLevels.SIZE];
  private final boolean[] hasStems = new boolean[STEM_SLOTS];
  private int nextSlot;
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

  /**
   * Notes the levels of the processor's newest frame, or that it has none.
   *
   * @param lead how many frames after the last block the middle of that frame is heard
   */
  synchronized void addStems(@Nullable StemLevels levels, int lead) {
    stemTimes[nextSlot] = written + lead;
    hasStems[nextSlot] = levels != null;
    if (levels != null) {
      System.arraycopy(levels.powers(), 0, stemPowers[nextSlot], 0, StemLevels.SIZE);
    }
    nextSlot = (nextSlot + 1) % STEM_SLOTS;
  }

  /** As {@link org.panlens.link.EditorHost#readStems}. */
  synchronized boolean readStems(int framesAgo, StemLevels levels) {
    for (int age = 1; age <= STEM_SLOTS; age++) {
      int slot = Math.floorMod(nextSlot - age, STEM_SLOTS);
      if (stemTimes[slot] <= read - framesAgo) {
        if (hasStems[slot]) {
          System.arraycopy(stemPowers[slot], 0, levels.powers(), 0, StemLevels.SIZE);
        }
        return hasStems[slot];
      }
    }
    return false;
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
