package org.panlens.cli.render;

import java.nio.file.Path;
import java.util.Locale;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.cli.audio.AudioFormat;
import org.panlens.cli.audio.AudioReader;
import org.panlens.cli.audio.AudioWriter;
import org.panlens.cli.audio.Encoding;
import org.panlens.cli.terminal.Messages;
import org.panlens.cli.terminal.Progress;
import org.panlens.param.Method;
import org.panlens.param.Settings;
import org.panlens.side.SideStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panlens render}. */
@Command(name = "render", description = "Runs an audio file through Panlens.")
public final class RenderCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "IN", description = "A mono or stereo file, or -.")
  private Path input;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "Gets the input's length, rate and sample format. - is WAV on standard output.")
  private Path output;

  @Mixin private SettingsOptions options;
  @Mixin private SideOptions side;

  @Option(names = "--float", description = "Writes 32-bit float samples, which cannot clip.")
  private boolean asFloat;

  @Override
  public void run() {
    Settings settings = side.applyTo(options.settings());
    if (settings.method() == Method.INFORMED && side.file().isEmpty()) {
      throw new ParameterException(spec.commandLine(), "the Informed method needs --side FILE");
    }
    try (AudioReader in = AudioReader.open(input)) {
      AudioFormat format = asFloat ? in.format().withEncoding(Encoding.FLOAT) : in.format();
      Processor processor = new Processor(format.sampleRate(), settings);
      processor.useSide(side.file().orElse(null));
      processor.locate(-Math.round(side.offset() * format.sampleRate()));
      if (format.channels() == 1) {
        keepInPlace(processor);
      }
      Renderer renderer = new Renderer(processor);
      try (AudioWriter out = AudioWriter.create(output, format, in.tags())) {
        try (Progress progress = new Progress("Rendering", format.frames(), format.sampleRate())) {
          renderer.render(in, out, progress::update);
        }
        side.path().ifPresent(file -> checkFit(file, renderer, in));
        out.commit();
        warnOfOutput(format.encoding(), out);
      }
      if (in.isCutShort()) {
        warn(in.name() + " is shorter than its header says; what it holds was rendered");
      }
      if (renderer.inputWasMono() && settings.method() != Method.INFORMED) {
        warn(in.name() + " is mono: all of it sits at the centre, so position cannot separate it");
      }
    }
  }

  /** A mono file stays mono, where a move could only change the level. */
  private static void keepInPlace(Processor processor) {
    for (int zone = 0; zone < org.panlens.param.Parameters.ZONES; zone++) {
      processor.set(org.panlens.param.Parameters.zone(zone).move(), 0);
    }
  }

  private void checkFit(Path sideFile, Renderer renderer, AudioReader in) {
    if (renderer.framesThatWere(SideStatus.MATCHING) == 0) {
      throw new PanlensException(
          in.name()
              + " does not match "
              + sideFile
              + ": it is another song or mix, or needs another --offset");
    }
    double seconds =
        (double) renderer.framesThatWere(SideStatus.MISMATCH) / in.format().sampleRate();
    if (seconds > 0) {
      warn(
          String.format(
              Locale.ROOT,
              "%.1f s of %s did not match %s, and passed unchanged",
              seconds,
              in.name(),
              sideFile));
    }
  }

  private void warnOfOutput(Encoding wanted, AudioWriter out) {
    Encoding written = out.format().encoding();
    if (written.isInteger() && written.bits() < wanted.bits()) {
      warn(
          output + " has " + written.bits() + "-bit samples, the most that its kind of file holds");
    }
    out.clipping()
        .ifPresent(clips -> warn(clips + "; lower output.gain, or write a WAV file with --float"));
  }

  private void warn(String message) {
    Messages.warn(spec.commandLine(), message);
  }
}
