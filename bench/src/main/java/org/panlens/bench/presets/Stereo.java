package org.panlens.bench.presets;

import java.nio.file.Path;
import java.util.Arrays;
import org.panlens.Processor;
import org.panlens.cli.audio.AudioReader;
import org.panlens.param.Settings;

/** A whole stereo signal. */
final class Stereo {
  final int rate;
  final float[] left;
  final float[] right;

  Stereo(int rate, int length) {
    this.rate = rate;
    left = new float[length];
    right = new float[length];
  }

  static Stereo read(Path file) {
    try (AudioReader reader = AudioReader.open(file)) {
      Stereo audio = new Stereo(reader.format().sampleRate(), (int) reader.format().frames());
      reader.read(audio.left, audio.right, audio.left.length);
      return audio;
    }
  }

  /** As long as the shorter of the two. */
  Stereo plus(double factor, Stereo other) {
    Stereo sum = new Stereo(rate, Math.min(left.length, other.left.length));
    for (int n = 0; n < sum.left.length; n++) {
      sum.left[n] = (float) (left[n] + factor * other.left[n]);
      sum.right[n] = (float) (right[n] + factor * other.right[n]);
    }
    return sum;
  }

  /** Its mono sum, panned. */
  Stereo at(double position) {
    Stereo image = new Stereo(rate, left.length);
    double cos = Math.cos((position + 100) * Math.PI / 400);
    double sin = Math.sin((position + 100) * Math.PI / 400);
    for (int n = 0; n < left.length; n++) {
      image.left[n] = (float) (cos * (left[n] + right[n]) / 2);
      image.right[n] = (float) (sin * (left[n] + right[n]) / 2);
    }
    return image;
  }

  double dot(Stereo other) {
    double sum = 0;
    for (int n = 0; n < Math.min(left.length, other.left.length); n++) {
      sum += (double) left[n] * other.left[n] + (double) right[n] * other.right[n];
    }
    return sum;
  }

  /** The image SDR of this as an estimate of what was wanted. */
  double sdr(Stereo wanted) {
    Stereo error = plus(-1, wanted);
    return 10 * Math.log10(wanted.dot(wanted) / error.dot(error));
  }

  Stereo through(Settings settings) {
    Processor processor = new Processor(rate, settings);
    int delay = processor.latency();
    float[] l = Arrays.copyOf(left, left.length + delay);
    float[] r = Arrays.copyOf(right, left.length + delay);
    processor.process(l, r, l, r, 0, l.length);
    Stereo out = new Stereo(rate, left.length);
    System.arraycopy(l, delay, out.left, 0, left.length);
    System.arraycopy(r, delay, out.right, 0, left.length);
    return out;
  }
}
