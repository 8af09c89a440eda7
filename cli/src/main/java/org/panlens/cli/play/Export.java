package org.panlens.cli.play;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.audio.Delivery;
import org.panlens.audio.Encoding;
import org.panlens.audio.Intake;
import org.panlens.cli.render.Renderer;
import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.side.SideStatus;
import org.panlens.ui.model.ExportChoice;
import org.panlens.ui.model.Message;

/** Writes a whole file with fixed settings, as {@code render} would, on a thread of its own. */
final class Export {
  private final Path source;
  private final Path target;
  private final Delivery delivery;
  private final Settings settings;
  private final Sidecar sidecar;
  private final long frames;
  private final Intake intake;
  private final Thread thread = new Thread(this::run, "export");
  private volatile Message message = Message.plain("Exporting");

  private Export(
      Path source,
      Path target,
      ExportChoice choice,
      Settings settings,
      Sidecar sidecar,
      Tape tape) {
    this.sidecar = sidecar;
    this.source = source;
    this.target = target;
    this.settings = settings;
    delivery = new Delivery(null, encoding(choice.depth()), choice.dither(), 0, choice.noClip());
    frames = tape.frames();
    intake = tape.intake();
  }

  static Export start(
      Path source,
      Path target,
      ExportChoice choice,
      Settings settings,
      Sidecar sidecar,
      Tape tape) {
    Export export = new Export(source, target, choice, settings, sidecar, tape);
    export.thread.start();
    return export;
  }

  Settings settings() {
    return settings;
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
        AudioWriter out = AudioWriter.create(target, outputFormat(in.format()), in, delivery)) {
      Processor processor = Processor.onDemand(in.format().sampleRate(), settings);
      sidecar.apply(processor, 0, in.format().sampleRate());
      Renderer renderer = new Renderer(processor);
      renderer.render(
          in, out, done -> message = Message.plain("Exporting: " + 100 * done / frames + " %"));
      if (settings.method() == Method.INFORMED
          && renderer.framesThatWere(SideStatus.MATCHING) == 0) {
        throw new PanlensException("nothing was exported: Informed has no side file that matches");
      }
      out.commit();
      message = verdict(out, renderer.peak());
    } catch (PanlensException e) {
      message = Message.error(e.getMessage());
    }
  }

  private Message verdict(AudioWriter out, float peak) {
    if (settings.isOn(Parameters.BYPASS)) {
      return Message.warning("Exported unprocessed: Bypass was on");
    }
    if (out.clipping().isPresent()) {
      double over = Math.max(1, Math.ceil(200 * Math.log10(peak))) / 10;
      return Message.warning(
          "Exported, but it clips by " + over + " dB: lower Output, or choose No clip");
    }
    String name = String.valueOf(target.getFileName());
    return out.warnings().stream()
        .findFirst()
        .map(text -> Message.warning("Exported, but " + text.replace(target.toString(), name)))
        .orElse(Message.good("Exported " + name));
  }

  private static @Nullable Encoding encoding(ExportChoice.Depth depth) {
    return switch (depth) {
      case AS_INPUT -> null;
      case BITS_16 -> Encoding.PCM_16;
      case BITS_24 -> Encoding.PCM_24;
      case FLOAT -> Encoding.FLOAT;
    };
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
