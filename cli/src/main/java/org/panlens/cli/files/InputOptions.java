package org.panlens.cli.files;

import java.nio.file.Path;
import org.panlens.audio.AudioReader;
import org.panlens.audio.ReadOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose what is read of a file, as a mixin. */
public final class InputOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--downmix", description = "Folds 5.1 and other surround sound to stereo.")
  private boolean downmix;

  private int track;

  @Option(
      names = "--track",
      paramLabel = "N",
      description = "Takes this sound track of a video, counted from 1, not its default one.")
  void setTrack(int number) {
    if (number < 1) {
      throw new ParameterException(command.commandLine(), "--track counts from 1");
    }
    track = number;
  }

  public ReadOptions readOptions() {
    return new ReadOptions(downmix, track);
  }

  public AudioReader open(Path file) {
    return AudioReader.open(file, readOptions());
  }
}
