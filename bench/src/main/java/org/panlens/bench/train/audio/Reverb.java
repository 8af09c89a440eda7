package org.panlens.bench.train.audio;

/** A random room: a feedback network of eight delays, heard as two uncorrelated channels. */
final class Reverb {
  private static final int LINES = 8;
  private static final int BLOCK = 128;

  private final int[] delays = new int[LINES];
  private final float[] gains = new float[LINES];
  private final int preDelay;
  private final float damping;

  Reverb(double seconds, Dice dice) {
    double size = Math.min(1, seconds);
    for (int line = 0; line < LINES; line++) {
      delays[line] = BLOCK + 1 + (int) (size * (250 + 260 * (line + dice.between(0, 1))));
      gains[line] = (float) Math.pow(10, -3 * delays[line] / (seconds * Song.RATE));
    }
    preDelay = (int) (size * dice.between(0, 0.03) * Song.RATE);
    damping = dice.chance(0.5) ? 0 : (float) dice.between(0, 0.25);
  }

  /** The left and right of the wet sound alone, with {@code gain} times the dry sound's level. */
  float[][] of(float[] dry, double gain) {
    float[][] wet = new float[2][dry.length];
    float[][] lines = new float[LINES][dry.length];
    float[][] block = new float[LINES][BLOCK];
    float scale = (float) Math.sqrt(1.0 / LINES);
    for (int start = 0; start + BLOCK <= dry.length; start += BLOCK) {
      for (int line = 0; line < LINES; line++) {
        read(lines[line], start - delays[line], scale * gains[line], block[line]);
      }
      mix(block);
      System.arraycopy(block[3], 0, wet[0], start, BLOCK);
      System.arraycopy(block[6], 0, wet[1], start, BLOCK);
      for (int line = 0; line < LINES; line++) {
        float[] fed = block[(3 * line + 1) % LINES];
        int from = start - preDelay;
        for (int i = 0; i < BLOCK; i++) {
          lines[line][start + i] = fed[i] + (from < 0 ? 0 : dry[from + i]) + 1e-20f;
        }
      }
    }
    double rms = gain * Effects.rms(dry) * Math.sqrt(0.5);
    Effects.level(wet[0], rms);
    Effects.level(wet[1], rms);
    return wet;
  }

  private void read(float[] line, int from, float gain, float[] out) {
    for (int i = 0; i < BLOCK; i++) {
      out[i] =
          from + i < 1 ? 0 : gain * ((1 - damping) * line[from + i] + damping * line[from + i - 1]);
    }
  }

  /** A Hadamard transform across the lines. */
  private static void mix(float[][] block) {
    for (int span = 1; span < LINES; span *= 2) {
      for (int line = 0; line < LINES; line++) {
        if ((line & span) == 0) {
          butterfly(block[line], block[line + span]);
        }
      }
    }
  }

  private static void butterfly(float[] a, float[] b) {
    for (int i = 0; i < BLOCK; i++) {
      float sum = a[i] + b[i];
      b[i] = a[i] - b[i];
      a[i] = sum;
    }
  }
}
