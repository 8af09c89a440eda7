package org.panlens.internal.informed.pack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.panlens.internal.informed.signal.StereoSource;

/** One pass over all the stems. It reads as their sum, with short ones padded by silence. */
final class StemMixdown implements StereoSource {
  private final List<StereoSource> sources = new ArrayList<>();
  private float[][] left;
  private float[][] right;

  StemMixdown(List<StemInput> inputs) {
    left = new float[inputs.size()][0];
    right = new float[inputs.size()][0];
    try {
      inputs.forEach(input -> sources.add(input.audio().get()));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  @Override
  public int read(float[] mixLeft, float[] mixRight, int count) {
    if (left[0].length != count) {
      left = new float[sources.size()][count];
      right = new float[sources.size()][count];
    }
    Arrays.fill(mixLeft, 0, count, 0);
    Arrays.fill(mixRight, 0, count, 0);
    int longest = 0;
    for (int stem = 0; stem < sources.size(); stem++) {
      int read = sources.get(stem).read(left[stem], right[stem], count);
      longest = Math.max(longest, read);
      add(left[stem], read, mixLeft);
      add(right[stem], read, mixRight);
    }
    return longest;
  }

  /** A stem's share of the last read, as long as that asked for. */
  float[] left(int stem) {
    return left[stem];
  }

  float[] right(int stem) {
    return right[stem];
  }

  @Override
  public void close() {
    sources.forEach(StereoSource::close);
  }

  private static void add(float[] samples, int count, float[] mix) {
    Arrays.fill(samples, count, samples.length, 0);
    for (int n = 0; n < samples.length; n++) {
      mix[n] += samples[n];
    }
  }
}
