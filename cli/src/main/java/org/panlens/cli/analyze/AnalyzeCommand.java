package org.panlens.cli.analyze;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.cli.files.InputOptions;
import org.panlens.cli.terminal.Messages;
import org.panlens.cli.terminal.Progress;
import org.panlens.internal.io.PendingFile;
import org.panlens.ui.picture.Picture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panlens analyze}. */
@Command(name = "analyze", description = "Lists where the sources of a mix sit, and draws them.")
public final class AnalyzeCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "IN", description = "An audio file or a video, or -.")
  private Path input;

  @Option(
      names = "--picture",
      paramLabel = "FILE.png",
      description = "Draws energy by position and frequency, as the editor does.")
  private @Nullable Path picture;

  @Option(names = "--json", description = "Prints the result as a JSON object.")
  private boolean json;

  @Mixin private InputOptions reading;

  @Override
  public void run() {
    if (picture != null && !picture.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new picocli.CommandLine.ParameterException(
          spec.commandLine(), "the picture is a PNG file, so its name must end in .png");
    }
    try (AudioReader in = reading.open(input)) {
      Analyzer.Findings found;
      AudioFormat format = in.format();
      try (Progress progress = new Progress("Analysing", in.roughFrames(), format.sampleRate())) {
        found = Analyzer.study(in, progress::update);
      }
      if (picture != null) {
        String title = in.name().substring(in.name().lastIndexOf('/') + 1);
        PendingFile.write(picture, Picture.png(title, found.mix(), found.mix()));
      }
      PrintWriter out = spec.commandLine().getOut();
      out.print(
          json
              ? AnalysisReport.json(found)
              : AnalysisReport.table(found.mix()) + AnalysisReport.alignment(found));
      out.flush();
      in.warnings().forEach(this::warn);
      AnalysisReport.remark(found.raw()).ifPresent(remark -> warn(in.name() + " " + remark));
    }
  }

  private void warn(String message) {
    Messages.warn(spec.commandLine(), message);
  }
}
