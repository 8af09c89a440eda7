package org.panlens.cli.files;

import java.nio.file.Path;
import java.util.Arrays;
import org.panlens.PanlensException;
import org.panlens.audio.AudioReader;
import org.panlens.audio.ReadOptions;
import org.panlens.internal.io.FileKinds;

/**
 * How much a file looks like something made of an input. Results carry no mark of their origin, so
 * where names leave that open, their sound must tell.
 *
 * @param sameLength within what a lossy codec adds
 * @param correlation of their first minutes, from 0 to 1
 * @param identical whether those have the same samples
 */
record Resemblance(boolean sameLength, double correlation, boolean identical) {
  private static final Resemblance NONE = new Resemblance(false, 0, false);
  private static final double LENGTH_TOLERANCE_SECONDS = 0.1;
  private static final int SECONDS_COMPARED = 60;
  private static final int BLOCK = 8192;

  /** Two different songs correlate by about 0.01. */
  private static final double RELATED = 0.1;

  /** A file that cannot be read resembles nothing. */
  static Resemblance of(Path input, ReadOptions readOptions, Path file) {
    if (!FileKinds.isFile(input) || !FileKinds.isFile(file)) {
      return NONE;
    }
    try (AudioReader original = AudioReader.open(input, readOptions);
        AudioReader other = AudioReader.open(file)) {
      return compare(original, other);
    } catch (PanlensException unreadable) {
      return NONE;
    }
  }

  /** Higher for the input that the file is more likely made of. */
  double score() {
    return (sameLength ? 1 : 0) + correlation;
  }

  /** Whether the file is the same recording, and has been worked on. */
  boolean isResult() {
    return sameLength && correlation > RELATED && !identical;
  }

  private static Resemblance compare(AudioReader first, AudioReader second) {
    float[][] a = new float[2][BLOCK];
    float[][] b = new float[2][BLOCK];
    double product = 0;
    double energyA = 0;
    double energyB = 0;
    boolean identical = true;
    long limit = (long) SECONDS_COMPARED * first.format().sampleRate();
    for (int done = 0, count = BLOCK; count == BLOCK && done < limit; done += count) {
      count = Math.min(first.read(a[0], a[1], BLOCK), second.read(b[0], b[1], BLOCK));
      for (int channel = 0; channel < 2; channel++) {
        identical &= Arrays.equals(a[channel], 0, count, b[channel], 0, count);
        for (int n = 0; n < count; n++) {
          product += a[channel][n] * b[channel][n];
          energyA += a[channel][n] * a[channel][n];
          energyB += b[channel][n] * b[channel][n];
        }
      }
    }
    double correlation = Math.abs(product) / Math.sqrt(energyA * energyB);
    return new Resemblance(
        Math.abs(seconds(first) - seconds(second)) < LENGTH_TOLERANCE_SECONDS,
        Double.isNaN(correlation) ? 0 : correlation,
        identical);
  }

  private static double seconds(AudioReader file) {
    return (double) file.roughFrames() / file.format().sampleRate();
  }
}
