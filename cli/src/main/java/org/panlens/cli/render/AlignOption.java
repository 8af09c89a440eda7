package org.panlens.cli.render;

import java.nio.file.Path;
import java.util.List;
import java.util.function.LongConsumer;
import org.panlens.PanlensException;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.cli.files.Reporter;
import org.panlens.internal.align.Misalignment;
import org.panlens.internal.align.MisalignmentFinder;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import picocli.CommandLine.Option;

/** {@code --align}, as a mixin. Several threads may use it at once. */
public final class AlignOption {
  private static final int BLOCK = 8192;

  /** The first reading's share of the work. */
  private static final double SHARE = 0.2;

  static final String TO_KEEP = "--set align.keep=on corrects the output too";

  @Option(
      names = "--align",
      description =
          "Finds a late or inverted channel, and lines the two up for the method. With --set align.keep=on the output is lined up too.")
  private boolean align;

  /** What is left of the work on a file after {@link #applyTo}. */
  double shareLeft() {
    return align ? 1 - SHARE : 1;
  }

  /**
   * The settings for tracks that run into each other, or for one file. With the option, all are
   * read through once.
   *
   * @param in one of them
   */
  Settings applyTo(Settings settings, List<Path> tracks, AudioReader in, Reporter reporter) {
    if (!align || in.format().channels() == 1) {
      return settings;
    }
    MisalignmentFinder finder = MisalignmentFinder.whole(in.format().sampleRate());
    for (Path track : tracks) {
      try (AudioReader first =
          tracks.size() > 1 ? AudioReader.open(track, in.readOptions()) : again(in)) {
        reporter.follow(
            first, SHARE / tracks.size(), progress -> readThrough(first, finder, progress));
      }
    }
    Misalignment misalignment = finder.misalignment();
    if (misalignment.equals(Misalignment.NONE)) {
      return settings;
    }
    String outcome =
        settings.isOn(Parameters.ALIGN_KEEP)
            ? "lined up"
            : "lined up for the method only; " + TO_KEEP;
    reporter.warn(
        "in " + in.name() + " " + misalignment.describe(in.format().sampleRate()) + "; " + outcome);
    return misalignment.correct(settings);
  }

  /** Whether to look for a fault to warn of: not if the user has already dealt with it. */
  boolean warns(Settings settings, AudioFormat format) {
    return !align && format.channels() == 2 && Misalignment.of(settings).equals(Misalignment.NONE);
  }

  private static AudioReader again(AudioReader in) {
    String text =
        "--align reads its input twice, which a pipe does not allow; save it to a file first";
    return in.again().orElseThrow(() -> new PanlensException(text));
  }

  private static void readThrough(
      AudioReader in, MisalignmentFinder finder, LongConsumer progress) {
    float[] left = new float[BLOCK];
    float[] right = new float[BLOCK];
    long frames = 0;
    for (int count = BLOCK; count == BLOCK; ) {
      count = in.read(left, right, BLOCK);
      finder.push(left, right, count);
      frames += count;
      progress.accept(frames);
    }
  }
}
