package org.panlens.cli.demo;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.panlens.PanlensException;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.audio.Encoding;
import org.panlens.internal.analysis.MixAnalysis;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;

/** A short piece of stereo audio in memory. */
final class Excerpt {
  static final int MOST_SECONDS = 60;
  private static final double OFF_CENTRE = 25;

  final int rate;
  final float[][] channels;

  Excerpt(int rate, float[][] channels) {
    this.rate = rate;
    this.channels = channels;
  }

  /** The start of a file. */
  static Excerpt read(Path file, Consumer<String> warn) {
    try (AudioReader in = AudioReader.open(file)) {
      int rate = in.format().sampleRate();
      FrameFormat.of(rate, Latency.STUDIO); // refuses a rate that the plugin would pass dry
      float[][] channels = new float[2][MOST_SECONDS * rate];
      int frames = in.read(channels[0], channels[1], channels[0].length);
      if (frames == 0) {
        throw new PanlensException(in.name() + " holds no audio");
      }
      in.warnings().forEach(warn);
      return new Excerpt(rate, channels).part(0, frames);
    }
  }

  int frames() {
    return channels[0].length;
  }

  /** The position of the clearest source that lies well off the centre, or 0 if there is none. */
  double strongestSideSource() {
    MixAnalysis analysis = MixAnalysis.whole(rate);
    analysis.push(channels[0], channels[1], frames());
    return analysis.finder().sources().stream()
        .mapToDouble(source -> Math.rint(source.position()))
        .filter(position -> Math.abs(position) >= OFF_CENTRE)
        .findFirst()
        .orElse(0);
  }

  /** Past the end it is silent. */
  Excerpt part(int from, int to) {
    return new Excerpt(
        rate,
        Arrays.stream(channels).map(c -> Arrays.copyOfRange(c, from, to)).toArray(float[][]::new));
  }

  /** As float samples, which cannot clip. */
  void write(Path file) {
    AudioFormat format = new AudioFormat(rate, 2, Encoding.FLOAT, frames());
    try (AudioWriter out = AudioWriter.create(file, format)) {
      out.write(channels[0], channels[1], 0, frames());
      out.commit();
    }
  }
}
