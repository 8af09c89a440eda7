package org.panlens.cli.loudness;

import java.util.Locale;
import org.panlens.audio.AudioReader;

/**
 * The levels of a whole file. Silence has minus infinity for both.
 *
 * @param integrated in LUFS; minus infinity too for less than 0.4 s
 * @param truePeak in dBTP
 */
public record Loudness(double integrated, double truePeak) {
  private static final int BLOCK = 8192;

  /** Reads a file to its end. */
  public static Loudness of(AudioReader in) {
    LoudnessMeter meter = new LoudnessMeter(in.format());
    float[] left = new float[BLOCK];
    float[] right = new float[BLOCK];
    for (int count = BLOCK; count == BLOCK; ) {
      count = in.read(left, right, BLOCK);
      meter.push(left, right, 0, count);
    }
    return meter.finish();
  }

  /** Such as "-14.2 LUFS, +0.7 dBTP". */
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.1f LUFS, %+.1f dBTP", integrated, truePeak)
        .replace("Infinity", "inf");
  }
}
