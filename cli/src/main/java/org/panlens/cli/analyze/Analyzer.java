package org.panlens.cli.analyze;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.panlens.audio.AudioReader;
import org.panlens.internal.align.Misalignment;
import org.panlens.internal.align.MisalignmentFinder;
import org.panlens.internal.analysis.MixAnalysis;
import org.panlens.internal.io.PendingFile;
import org.panlens.ui.picture.Picture;

/** Analyses whole files, and draws them. */
public final class Analyzer {
  private static final int BLOCK = 8192;

  private Analyzer() {}

  /** Draws a file, with its sources marked, into a PNG file. It needs no X server. */
  public static void picture(Path audio, Path png) {
    MixAnalysis mix = analyse(audio);
    PendingFile.write(png, Picture.png(String.valueOf(audio.getFileName()), mix, mix));
  }

  /** Draws what was taken from a file and added to it, on the way to another, into a PNG file. */
  public static void picture(Path before, Path after, Path png) {
    String title = after.getFileName() + " against " + before.getFileName();
    PendingFile.write(png, Picture.png(title, analyse(before), analyse(after)));
  }

  /**
   * What a file holds.
   *
   * @param raw as the file has it
   * @param mix with its channels lined up, if it could be read twice
   */
  public record Findings(
      MixAnalysis raw, MixAnalysis mix, Misalignment misalignment, int sampleRate) {}

  /** Reads to the end, and again with the channels lined up if they are not and the file allows. */
  public static Findings study(AudioReader in, LongConsumer progress) {
    int rate = in.format().sampleRate();
    MisalignmentFinder finder = MisalignmentFinder.whole(rate);
    MixAnalysis mix = analyse(in, Misalignment.NONE, Optional.of(finder), progress);
    Misalignment misalignment = finder.misalignment();
    Optional<AudioReader> again =
        misalignment.equals(Misalignment.NONE) ? Optional.empty() : in.again();
    if (again.isEmpty()) {
      return new Findings(mix, mix, misalignment, rate);
    }
    try (AudioReader second = again.get()) {
      return new Findings(
          mix, analyse(second, misalignment, Optional.empty(), progress), misalignment, rate);
    }
  }

  private static MixAnalysis analyse(
      AudioReader in,
      Misalignment misalignment,
      Optional<MisalignmentFinder> finder,
      LongConsumer progress) {
    MixAnalysis mix = MixAnalysis.whole(in.format().sampleRate());
    mix.align(misalignment);
    float[] left = new float[BLOCK];
    float[] right = new float[BLOCK];
    long frames = 0;
    for (int count = BLOCK; count == BLOCK; ) {
      count = in.read(left, right, BLOCK);
      mix.push(left, right, count);
      if (finder.isPresent()) {
        finder.get().push(left, right, count);
      }
      frames += count;
      progress.accept(frames);
    }
    mix.finish();
    return mix;
  }

  private static MixAnalysis analyse(Path audio) {
    try (AudioReader in = AudioReader.open(audio)) {
      return analyse(in, Misalignment.NONE, Optional.empty(), frames -> {});
    }
  }
}
