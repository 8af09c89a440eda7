package org.panlens.cli.render;

import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import org.panlens.PanlensException;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.audio.StandardStreams;
import org.panlens.cli.files.Reporter;
import org.panlens.cli.loudness.Loudness;
import org.panlens.cli.loudness.LoudnessMeter;
import org.panlens.cli.stream.Block;
import org.panlens.internal.text.Typed;

/**
 * A render's levels before and after. The finished file is read back, because rounding, clipping,
 * {@code --no-clip} and lossy coding all change them. A pipe is measured on its way out.
 */
final class LoudnessReport {
  private final AudioReader in;
  private final Path output;
  private final LoudnessMeter before;
  private final LoudnessMeter piped;

  LoudnessReport(AudioReader in, Path output) {
    this.in = in;
    this.output = output;
    before = new LoudnessMeter(in.format());
    piped = new LoudnessMeter(in.format());
  }

  void pushInput(Block block) {
    before.push(block.left, block.right, 0, block.count);
  }

  void pushOutput(Block block, int offset, int count) {
    if (StandardStreams.namedBy(output)) {
      piped.push(block.left, block.right, offset, count);
    }
  }

  /** After the commit. */
  void print(AudioWriter out, OptionalDouble ceiling, Reporter reporter) {
    boolean isPipe = StandardStreams.namedBy(output);
    Loudness after = isPipe ? piped.finish() : readBack();
    String name = isPipe ? "standard output" : output.toString();
    reporter.print(
        "before: %s  %s%nafter:  %s  %s"
            .formatted(before.finish(), Typed.oneLine(in.name()), after, Typed.oneLine(name)));
    double over = after.truePeak() - ceiling.orElse(Double.POSITIVE_INFINITY);
    if (over > 0 && out.format().encoding().isLossy()) {
      reporter.warn(
          String.format(
              Locale.ROOT,
              "lossy coding took %s %.2f dB over the ceiling; lower --ceiling, or write WAV or FLAC",
              name,
              Math.max(0.01, over)));
    }
  }

  /** A video keeps its tracks' numbers, but a file of one track has no other. */
  private Loudness readBack() {
    try (AudioReader file = AudioReader.open(output, in.readOptions())) {
      return Loudness.of(file);
    } catch (PanlensException noSuchTrack) {
      try (AudioReader file = AudioReader.open(output)) {
        return Loudness.of(file);
      }
    }
  }
}
