package org.panlens.cli.play;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.audio.Encoding;
import org.panlens.audio.WriteOptions;
import org.panlens.cli.loudness.Loudness;
import org.panlens.cli.render.Renderer;
import org.panlens.cli.render.TimeRanges;
import org.panlens.internal.io.Failures;
import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.side.SideStatus;
import org.panlens.ui.model.ExportChoice;
import org.panlens.ui.model.Message;

/** Writes a whole file with fixed settings, as {@code render} would, on a thread of its own. */
final class Export {
  private static final double UNNOTICED_DB = 0.05;

  private final DecodedFile source;
  private final Path target;
  private final WriteOptions writeOptions;
  private final Settings settings;
  private final SideFileSetting sideFile;
  private final TimeRanges ranges;
  private final OptionalDouble ceiling;
  private final Thread thread = new Thread(this::run, "export");
  private volatile Message message = Message.plain("Exporting");

  /** An export with the host's present settings and ranges. It never replaces its source. */
  Export(FilePlayback playback, Path target, ExportChoice choice, PlayerHost host) {
    source = playback.audio();
    try {
      if (Files.exists(target) && Files.isSameFile(source.path(), target)) {
        throw new PanlensException("that is the file being played: choose another name");
      }
    } catch (IOException e) {
      throw Failures.cannotRead(source.path(), e);
    }
    ranges = playback.activeRanges();
    ceiling = choice.ceiling();
    this.target = target;
    settings = host.settings();
    sideFile = host.sideFile();
    writeOptions =
        new WriteOptions(null, encoding(choice.depth()), choice.dither(), 0, choice.noClip());
  }

  Export start() {
    thread.start();
    return this;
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

  /** Waits for its end, and returns how that was. */
  Message await() throws InterruptedException {
    thread.join();
    return message;
  }

  private void run() {
    try (AudioReader in = AudioReader.open(source.path(), source.readOptions());
        AudioWriter out = AudioWriter.create(target, outputFormat(in.format()), in, writeOptions)) {
      Processor processor = Processor.onDemand(in.format().sampleRate(), settings);
      sideFile.apply(processor, 0, in.format().sampleRate());
      Renderer renderer = new Renderer(processor, in.format().sampleRate(), ranges, ceiling);
      renderer.render(
          in,
          out,
          done -> message = Message.plain("Exporting: " + 100 * done / source.frames() + " %"));
      if (settings.method() == Method.INFORMED
          && renderer.framesThatWere(SideStatus.MATCHING) == 0) {
        throw new PanlensException("nothing was exported: Informed has no side file that matches");
      }
      out.commit();
      Message verdict = verdict(out, renderer.peak());
      message = ceiling.isPresent() ? withLevels(verdict, ceiling.getAsDouble()) : verdict;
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
          "Exported, but it clips by " + over + " dB: lower Output, or choose a ceiling");
    }
    String name = String.valueOf(target.getFileName());
    return out.warnings().stream()
        .findFirst()
        .map(text -> Message.warning("Exported, but " + text.replace(target.toString(), name)))
        .orElse(Message.good("Exported " + name));
  }

  /** Reads the export back, as lossy coding moves its peaks. */
  private Message withLevels(Message verdict, double ceilingDb) {
    try (AudioReader in = AudioReader.open(source.path(), source.readOptions());
        AudioReader out = AudioReader.open(target)) {
      Loudness after = Loudness.of(out);
      String text = verdict.text() + ": " + after + "; it was " + Loudness.of(in);
      return after.truePeak() > ceilingDb + UNNOTICED_DB
          ? Message.warning(text + ". Coding took it over the ceiling")
          : new Message(text, verdict.tone());
    }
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
    return new AudioFormat(
        in.sampleRate(), moves ? 2 : in.channels(), in.encoding(), source.frames());
  }
}
