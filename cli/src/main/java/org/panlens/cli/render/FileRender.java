package org.panlens.cli.render;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.audio.ReadOptions;
import org.panlens.audio.WriteOptions;
import org.panlens.cli.files.Reporter;
import org.panlens.internal.align.MisalignmentFinder;
import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.side.SideStatus;

/** What {@code render} does with each file. Several threads may run it at once. */
record FileRender(
    Settings settings,
    SideOptions side,
    AlignOption align,
    ReadOptions readOptions,
    WriteOptions writeOptions) {
  void run(Path input, Path output, Reporter reporter) {
    try (AudioReader in = AudioReader.open(input, readOptions)) {
      Renderer renderer = rendererFor(in.format(), align.applyTo(settings, in, reporter));
      Optional<MisalignmentFinder> watch = align.watch(settings, in.format());
      Renderer.Listener listener =
          (left, right, count) -> watch.ifPresent(finder -> finder.push(left, right, count));
      try (AudioWriter out = AudioWriter.create(output, in.format(), in, writeOptions)) {
        reporter.follow(
            in, align.shareLeft(), progress -> renderer.render(in, out, progress, listener));
        side.path().ifPresent(file -> checkFit(file, renderer, in, reporter));
        out.commit();
        out.warnings().forEach(reporter::warn);
        out.clipping()
            .map(clips -> clips + "; add --no-clip, or write a WAV file with --float")
            .ifPresent(reporter::warn);
      }
      in.warnings().forEach(reporter::warn);
      watch.ifPresent(finder -> AlignOption.warn(finder, in, reporter));
      if (renderer.inputWasMono() && goesByPosition()) {
        reporter.warn(
            in.name() + " is mono: all of it sits at the centre, so position cannot separate it");
      }
    }
  }

  /** A stem and the voice are found in a mono file too. */
  private boolean goesByPosition() {
    return settings.method() != Method.INFORMED
        && IntStream.range(0, Parameters.ZONES)
            .mapToObj(zone -> Parameters.zone(zone).voice())
            .noneMatch(voice -> settings.isActive(voice) && settings.isOn(voice));
  }

  private Renderer rendererFor(AudioFormat format, Settings aligned) {
    Settings fitted = aligned;
    // A mono file stays mono, where a move could only change the level.
    for (int zone = 0; zone < Parameters.ZONES && format.channels() == 1; zone++) {
      fitted = fitted.with(Parameters.zone(zone).move(), 0);
    }
    Processor processor = Processor.onDemand(format.sampleRate(), fitted);
    processor.useSide(side.file().orElse(null));
    processor.locate(-Math.round(side.offset() * format.sampleRate()));
    return new Renderer(processor);
  }

  private static void checkFit(
      Path sideFile, Renderer renderer, AudioReader in, Reporter reporter) {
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
      reporter.warn(
          String.format(
              Locale.ROOT,
              "%.1f s of %s did not match %s, and passed unchanged",
              seconds,
              in.name(),
              sideFile));
    }
  }
}
