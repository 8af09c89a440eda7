package org.panlens.cli.files;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.panlens.audio.AudioReader;
import org.panlens.cli.terminal.Messages;
import org.panlens.cli.terminal.Progress;
import picocli.CommandLine;

/** How the work on one file reaches the user, whether that file is alone or one of many. */
public interface Reporter {
  void warn(String message);

  /**
   * Shows a pass over a file, which tells the frames that it has done.
   *
   * @param share of all the work on the file, from 0 to 1
   */
  void follow(AudioReader file, double share, Consumer<LongConsumer> pass);

  /** For a file that is alone. */
  static Reporter of(CommandLine command, String label) {
    return new Reporter() {
      @Override
      public void warn(String message) {
        Messages.warn(command, message);
      }

      @Override
      public void follow(AudioReader file, double share, Consumer<LongConsumer> pass) {
        try (Progress progress =
            new Progress(label, file.roughFrames(), file.format().sampleRate())) {
          pass.accept(progress::update);
        }
      }
    };
  }
}
