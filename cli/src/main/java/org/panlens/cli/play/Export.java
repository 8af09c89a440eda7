package org.panlens.cli.play;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.cli.audio.AudioFormat;
import org.panlens.cli.audio.AudioReader;
import org.panlens.cli.audio.AudioWriter;
import org.panlens.cli.audio.Delivery;
import org.panlens.cli.audio.Intake;
import org.panlens.cli.render.Renderer;
import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.side.SideStatus;
import org.panlens.ui.model.Message;

/** Writes a whole file with fixed settings, as {@code render} would, on a thread of its own. */
final class Export {
  private final Path source;
  private final Path target;
  private final Settings settings;
  private final Sidecar sidecar;
  private final long frames;
  private final Intake intake;
  private final Thread thread = new Thread(this::run, "export");
  private volatile Message message = Message.plain("Exporting");

  private Export(Path source, Path target, Settings settings, Sidecar sidecar, Tape tape) {
    this.sidecar = sidecar;
    this.source = source;
    this.target = target;
    this.settings = settings;
    frames = tape.frames();
    intake = tape.intake();
  }

  static Export start(Path source, Path target, Settings settings, Sidecar sidecar, Tape tape) {
    Export export = new Export(source, target, settings, sidecar, tape);
    export.thread.start();
    return export;
  }

  boolean running() {
    return thread.isAlive();
  }

  /** How far it is, or how it ended. */
  Message message() {
    return message;
  }

  void await() throws InterruptedException {
    thread.join();
  }

  private void run() {
    try (AudioReader in = AudioReader.open(source, intake);
        AudioWriter out =
            AudioWriter.create(target, outputFormat(in.format()), in, Delivery.USUAL)) {
      Processor processor = new Processor(in.format().sampleRate(), settings);
      sidecar.apply(processor, 0, in.format().sampleRate());
      Renderer renderer = new Renderer(processor);
      renderer.render(
          in, out, done -> message = Message.plain("Exporting: " + 100 * done / frames + " %"));
      if (settings.method() == Method.INFORMED
          && renderer.framesThatWere(SideStatus.MATCHING) == 0) {
        throw new PanlensException("nothing was exported: Informed has no side file that matches");
      }
      out.commit();
      message =
          out.clipping().isPresent()
              ? Message.warning("Exported " + target.getFileName() + ", but it clips: lower Output")
              : out.warnings().stream()
                  .findFirst()
                  .map(text -> Message.warning("Exported, but " + text))
                  .orElse(Message.good("Exported " + target.getFileName()));
    } catch (PanlensException e) {
      message = Message.error(e.getMessage());
    }
  }

  /** A mono file stays mono, unless a zone moves it off the centre. */
  private AudioFormat outputFormat(AudioFormat in) {
    boolean moves =
        IntStream.range(0, Parameters.ZONES)
            .mapToObj(zone -> Parameters.zone(zone).move())
            .anyMatch(move -> settings.get(move) != 0 && settings.isActive(move));
    return new AudioFormat(in.sampleRate(), moves ? 2 : in.channels(), in.encoding(), frames);
  }
}
