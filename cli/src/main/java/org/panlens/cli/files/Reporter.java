package org.panlens.cli.files;

import java.io.PrintWriter;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.panlens.audio.AudioReader;
import org.panlens.cli.terminal.Messages;
import org.panlens.cli.terminal.Progress;
import picocli.CommandLine;

/** How the work on one file reaches the user, whether that file is alone or one of many. */
public interface Reporter {
  void warn(String message);

  /** Prints lines that the user asked for. */
  void print(String text);

  /**
   * Shows a pass over a file, which tells the frames that it has done.
   *
   * @param share of all the work on the file, from 0 to 1
   */
  void follow(AudioReader file, double share, Consumer<LongConsumer> pass);

  /**
   * For a file that is alone. If standard output carries its audio, text goes to standard error.
   */
  static Reporter of(CommandLine command, String label, boolean piped) {
    return new Reporter() {
      @Override
      public void warn(String message) {
        Messages.warn(command, message);
      }

      @Override
      public void print(String text) {
        PrintWriter out = piped ? command.getErr() : command.getOut();
        out.println(text);
        out.flush();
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
