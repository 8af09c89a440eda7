package org.panlens.bench.song;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;
import org.panlens.Processor;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.audio.Encoding;
import org.panlens.internal.informed.signal.StereoSink;
import org.panlens.internal.informed.signal.StereoSource;
import org.panlens.internal.math.Vectors;

/** Stereo audio in memory. As a sink, it fills from its start. */
public final class Clip implements StereoSink {
  public final float[] left;
  public final float[] right;
  private int written;

  public Clip(int length) {
    left = new float[length];
    right = new float[length];
  }

  public static Clip read(Path file) {
    try (AudioReader reader = AudioReader.open(file)) {
      Clip clip = new Clip(Math.toIntExact(reader.format().frames()));
      reader.read(clip.left, clip.right, clip.length());
      return clip;
    }
  }

  /** Writes the clip over and over, to a length. */
  public Path save(Path file, int sampleRate, Encoding encoding, long length) {
    try (AudioWriter writer =
        AudioWriter.create(file, new AudioFormat(sampleRate, 2, encoding, length))) {
      for (long done = 0; done < length; done += length()) {
        writer.write(left, right, 0, (int) Math.min(length(), length - done));
      }
      writer.commit();
    }
    return file;
  }

  public int length() {
    return left.length;
  }

  public StereoSource source() {
    int[] at = {0};
    return (outLeft, outRight, count) -> {
      int read = Math.min(count, length() - at[0]);
      System.arraycopy(left, at[0], outLeft, 0, read);
      System.arraycopy(right, at[0], outRight, 0, read);
      at[0] += read;
      return read;
    };
  }

  @Override
  public void write(float[] newLeft, float[] newRight, int count) {
    System.arraycopy(newLeft, 0, left, written, count);
    System.arraycopy(newRight, 0, right, written, count);
    written += count;
  }

  /** With silence where it reaches past either end. */
  public Clip slice(int from, int length) {
    Clip slice = new Clip(length);
    for (int n = Math.max(0, -from); n < Math.min(length, length() - from); n++) {
      slice.left[n] = left[from + n];
      slice.right[n] = right[from + n];
    }
    return slice;
  }

  public Clip times(double factor) {
    return new Clip(length()).plus(this, factor);
  }

  public Clip plus(Clip other, double factor) {
    Clip sum = slice(0, length());
    Vectors.addScaled(other.left, (float) factor, sum.left);
    Vectors.addScaled(other.right, (float) factor, sum.right);
    return sum;
  }

  /** With its side times a factor: 0 folds it to mono. */
  public Clip widened(double width) {
    Clip swapped = new Clip(length());
    swapped.write(right, left, length());
    return times((1 + width) / 2).plus(swapped, (1 - width) / 2);
  }

  /** Followed by another. */
  public Clip then(Clip next) {
    Clip both = new Clip(length() + next.length());
    both.write(left, right, length());
    both.write(next.left, next.right, next.length());
    return both;
  }

  /** Folded to mono with a mean square of 1, and panned. */
  public Clip monoAt(double position) {
    float[] mono = new float[length()];
    Vectors.add(left, right, mono);
    double angle = (position + 100) / 200 * Math.PI / 2;
    Clip panned = new Clip(length());
    Vectors.addScaled(mono, (float) Math.cos(angle), panned.left);
    Vectors.addScaled(mono, (float) Math.sin(angle), panned.right);
    return panned.times(Math.sqrt(length() / panned.energy()));
  }

  /** With nothing outside a band, whose ends are in cycles a sample. */
  public Clip between(double low, double high) {
    int size = 2 * Integer.highestOneBit(length());
    Clip band = slice(0, size);
    FloatFFT_1D fft = new FloatFFT_1D(size);
    for (float[] channel : List.of(band.left, band.right)) {
      fft.realForward(channel);
      Arrays.fill(channel, 0, 2 * (int) (low * size), 0);
      Arrays.fill(channel, 2 * (int) (Math.min(high, 0.5) * size), size, 0);
      fft.realInverse(channel, true);
    }
    return band.slice(0, length());
  }

  /** Played faster, and so higher, round and round, after a delay in samples. */
  public Clip atSpeed(double speed, int delay) {
    Clip played = new Clip(length());
    for (int n = delay; n < length(); n++) {
      double place = (n - delay) * speed % (length() - 1);
      int before = (int) place;
      float along = (float) (place - before);
      played.left[n] = left[before] + along * (left[before + 1] - left[before]);
      played.right[n] = right[before] + along * (right[before + 1] - right[before]);
    }
    return played;
  }

  public double peak() {
    return IntStream.range(0, length())
        .mapToDouble(n -> Math.max(Math.abs(left[n]), Math.abs(right[n])))
        .max()
        .orElse(0);
  }

  public double energy() {
    return dot(this);
  }

  public double dot(Clip other) {
    double sum = 0;
    for (int n = 0; n < length(); n++) {
      sum += (double) left[n] * other.left[n] + (double) right[n] * other.right[n];
    }
    return sum;
  }

  /** Processed, with the latency taken out. */
  public Clip through(Processor processor) {
    Clip audio = slice(0, length() + processor.latency());
    processor.process(audio.left, audio.right, audio.left, audio.right, 0, audio.length());
    return audio.slice(processor.latency(), length());
  }

  /** The image SDR of an estimate of this clip, in decibels: its plain error, level included. */
  public double sdrOf(Clip estimate) {
    return 10 * Math.log10(energy() / plus(estimate, -1).energy());
  }
}
