package org.panlens.cli.analyze;

import java.nio.file.Path;
import java.util.function.LongConsumer;
import org.panlens.cli.audio.AudioReader;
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

  /** Reads to the end, telling {@code progress} the frames read. */
  static MixAnalysis analyse(AudioReader in, LongConsumer progress) {
    MixAnalysis mix = MixAnalysis.whole(in.format().sampleRate());
    float[] left = new float[BLOCK];
    float[] right = new float[BLOCK];
    long frames = 0;
    for (int count = BLOCK; count == BLOCK; ) {
      count = in.read(left, right, BLOCK);
      mix.push(left, right, count);
      frames += count;
      progress.accept(frames);
    }
    mix.finish();
    return mix;
  }

  private static MixAnalysis analyse(Path audio) {
    try (AudioReader in = AudioReader.open(audio)) {
      return analyse(in, frames -> {});
    }
  }
}
