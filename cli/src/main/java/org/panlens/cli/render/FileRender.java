package org.panlens.cli.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.audio.ReadOptions;
import org.panlens.audio.WriteOptions;
import org.panlens.cli.files.BatchWork;
import org.panlens.cli.files.Reporter;
import org.panlens.cli.stream.Block;
import org.panlens.cli.stream.EffectStream;
import org.panlens.cli.stream.GaplessStream;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.side.SideStatus;

/** What {@code render} does with each file. Several threads may run it at once. */
record FileRender(
    Settings settings,
    SideOptions side,
    AlignOption align,
    FinishingOptions finishing,
    ReadOptions readOptions,
    WriteOptions writeOptions) {
  /** Takes one file, or tracks that run into each other. */
  BatchWork.Tracks start(List<Path> tracks) {
    return new Rendering(tracks);
  }

  private final class Rendering implements BatchWork.Tracks {
    private final List<Path> tracks;
    private final GaplessStream<Renderer> stream;
    private @Nullable Settings aligned;

    Rendering(List<Path> tracks) {
      this.tracks = tracks;
      stream = new GaplessStream<>(tracks, readOptions, writeOptions.noClip());
    }

    @Override
    public void run(int track, Path output, Reporter reporter) {
      try (AudioReader in = AudioReader.open(tracks.get(track), readOptions)) {
        if (in.format().frames() != AudioFormat.UNKNOWN_LENGTH) {
          finishing.checkRanges(in, in.format().frames());
        }
        Settings used = aligned == null ? align.applyTo(settings, tracks, in, reporter) : aligned;
        aligned = used;
        Renderer renderer = stream.seek(track, () -> rendererFor(in.format(), used));
        renderer.forgetSideStatus();
        write(renderer, in, output, reporter);
      }
    }

    private void write(Renderer renderer, AudioReader in, Path output, Reporter reporter) {
      InputChecks checks = new InputChecks(in, align.warns(settings, in.format()));
      Optional<LoudnessReport> report =
          finishing.reports() ? Optional.of(new LoudnessReport(in, output)) : Optional.empty();
      Consumer<Block> monitor =
          block -> {
            checks.push(block);
            report.ifPresent(levels -> levels.pushInput(block));
          };
      try (AudioWriter out = AudioWriter.create(output, in.format(), in, writeOptions)) {
        EffectStream.Output writing =
            (block, offset, count) -> {
              out.write(block.left, block.right, offset, count);
              report.ifPresent(levels -> levels.pushOutput(block, offset, count));
            };
        reporter.follow(
            in, align.shareLeft(), progress -> stream.write(in, monitor, writing, progress));
        finishing.checkRanges(in, checks.frames());
        side.path().ifPresent(file -> checkFit(file, renderer, in, reporter));
        out.commit();
        report.ifPresent(levels -> levels.print(out, finishing.ceiling(), reporter));
        stream.lowering(output).ifPresent(reporter::warn);
        out.warnings().forEach(reporter::warn);
        out.clipping()
            .map(clips -> clips + "; add --no-clip or --ceiling, or write a WAV file with --float")
            .ifPresent(reporter::warn);
      }
      in.warnings().forEach(reporter::warn);
      checks.warnings(goesByPosition()).forEach(reporter::warn);
    }
  }

  /** Stems are found in a mono file too, and a zone of full width takes every position. */
  private boolean goesByPosition() {
    List<Parameter> changed = settings.changed();
    boolean usesFaders =
        Parameters.STEMS.stream().flatMap(stem -> stem.all().stream()).anyMatch(changed::contains);
    return settings.method() != Method.INFORMED
        && IntStream.range(0, Parameters.ZONES)
            .mapToObj(Parameters::zone)
            .filter(zone -> settings.isOn(zone.on()))
            .filter(zone -> !usesFaders || zone.all().stream().anyMatch(changed::contains))
            .filter(zone -> zone.stems().stream().noneMatch(settings::isOn))
            .anyMatch(zone -> settings.get(zone.width()) < zone.width().max());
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
    return new Renderer(processor, format.sampleRate(), finishing.ranges(), finishing.ceiling());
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
