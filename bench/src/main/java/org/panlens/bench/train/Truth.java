package org.panlens.bench.train;

import java.util.Arrays;
import org.panlens.bench.train.audio.Dice;
import org.panlens.bench.train.audio.Mix;
import org.panlens.bench.train.audio.Source;
import org.panlens.internal.focus.Bands;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.internal.stft.Stft;

/** The spectra of a mix's sources in the few frames that examples are drawn from. */
final class Truth {
  static final int FRAMES = 48;
  private static final int MOST_SOURCES = 8;

  final Bands bands;

  /** The numbers of the frames, rising. Frame n ends after n + 1 hops. */
  final int[] frames = new int[FRAMES];

  /** By source, then by index into {@link #frames}. */
  final Spectrum[][] spectra = new Spectrum[MOST_SOURCES][FRAMES];

  /** By source, then by index into {@link #frames} times the number of bands, plus the band. */
  final float[][] powers;

  private final FrameFormat format;
  private final Stft stft;
  private final float[] left;
  private final float[] right;
  private final float[] leftPower;
  private final float[] rightPower;

  Truth(FrameFormat format) {
    this.format = format;
    bands = new Bands(format);
    stft = new Stft(format);
    left = new float[format.size()];
    right = new float[format.size()];
    leftPower = new float[format.bins()];
    rightPower = new float[format.bins()];
    powers = new float[MOST_SOURCES][FRAMES * bands.count()];
    for (Spectrum[] source : spectra) {
      Arrays.setAll(source, frame -> new Spectrum(format.bins()));
    }
  }

  void measure(Mix mix, Dice dice) {
    int all = Mix.LENGTH / format.hop();
    for (int index = 0; index < FRAMES; index++) {
      int first = index * all / FRAMES;
      frames[index] = first + dice.below((index + 1) * all / FRAMES - first);
    }
    for (int source = 0; source < mix.sources().size(); source++) {
      Source image = mix.sources().get(source);
      for (int index = 0; index < FRAMES; index++) {
        Spectrum spectrum = spectra[source][index];
        analyse(image.left(), image.right(), frames[index], spectrum);
        spectrum.power(leftPower, rightPower);
        for (int band = 0; band < bands.count(); band++) {
          float sum = 0;
          for (int bin = bands.start(band); bin < bands.end(band); bin++) {
            sum += leftPower[bin] + rightPower[bin];
          }
          powers[source][index * bands.count() + band] = sum;
        }
      }
    }
  }

  void analyse(float[] allLeft, float[] allRight, int frame, Spectrum out) {
    cut(allLeft, frame, left);
    cut(allRight, frame, right);
    stft.analyse(left, right, out);
  }

  private void cut(float[] audio, int frame, float[] out) {
    int end = (frame + 1) * format.hop();
    int count = Math.min(end, out.length);
    Arrays.fill(out, 0, out.length - count, 0);
    System.arraycopy(audio, end - count, out, out.length - count, count);
  }
}
