package org.panlens.internal.informed.pack;

import java.util.function.Supplier;
import org.panlens.internal.informed.signal.StereoSource;

/**
 * A stem to be packed.
 *
 * @param audio opens its stereo image from the start, once for each pass
 */
public record StemInput(String name, int sampleRate, Supplier<StereoSource> audio) {
  /** With the pan law's gains for a position from -100 to 100 on its two channels. */
  public StemInput panned(double position) {
    double angle = (position + 100) / 200 * Math.PI / 2;
    return scaled((float) Math.sin(Math.PI / 2 - angle), (float) Math.sin(angle));
  }

  public StemInput scaled(float leftGain, float rightGain) {
    return new StemInput(name, sampleRate, () -> new Scaled(audio.get(), leftGain, rightGain));
  }

  private record Scaled(StereoSource source, float leftGain, float rightGain)
      implements StereoSource {
    @Override
    public int read(float[] left, float[] right, int count) {
      int read = source.read(left, right, count);
      for (int n = 0; n < read; n++) {
        left[n] *= leftGain;
        right[n] *= rightGain;
      }
      return read;
    }

    @Override
    public void close() {
      source.close();
    }
  }
}
