package org.panlens.cli.split;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.panlens.PanlensException;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.audio.Container;
import org.panlens.audio.Encoding;
import org.panlens.audio.WriteOptions;
import org.panlens.cli.analyze.Analyzer;
import org.panlens.cli.files.Batch;
import org.panlens.cli.files.FileNames;
import org.panlens.cli.files.Reporter;
import org.panlens.cli.stream.EffectStream;
import org.panlens.cli.stream.GaplessStream;
import org.panlens.internal.analysis.PannedSource;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.Retry;
import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.ZoneParameters;
import org.panlens.ui.display.ChartPainter;

/** Splits one file into a folder. None of the parts appears before all are complete. */
final class FileSplit implements AutoCloseable {
  /** Wide enough for a source's own spread, where no neighbour is nearer. */
  private static final double WIDEST = 30;

  // The shares of the work on a file that its sources take.
  private static final double FINDING_SHARE = 0.1;
  private static final double SOURCES_SHARE = 0.6;

  private final AudioReader in;
  private final Path folder;
  private final WriteOptions writeOptions;
  private final String extension;
  private final Reporter reporter;
  private final List<Path> paths = new ArrayList<>();
  private final List<AudioWriter> files = new ArrayList<>();
  private boolean withSources;

  FileSplit(
      AudioReader in, Path folder, WriteOptions writeOptions, String extension, Reporter reporter) {
    this.in = in;
    this.folder = folder;
    this.writeOptions = writeOptions;
    this.extension = extension;
    this.reporter = reporter;
  }

  /** Writes the outputs of a stream that is ready for this file, under these names. */
  void writeParts(GaplessStream<?> stream, List<String> names) {
    EffectStream.Output parts = start(names);
    double share = withSources ? 1 - FINDING_SHARE - SOURCES_SHARE : 1;
    reporter.follow(in, share, progress -> stream.write(in, block -> {}, parts, progress));
    stream.lowering(folder).ifPresent(reporter::warn);
  }

  /** They are found with the channels lined up, and so they are taken out. */
  void writeSources() {
    withSources = true;
    Analyzer.Findings found = findSources();
    List<Double> positions =
        found.mix().finder().sources().stream().map(PannedSource::position).toList();
    if (positions.isEmpty()) {
      reporter.warn(in.name() + " has no source that sits at one position");
    }
    List<String> names = new ArrayList<>(List.of(PartNames.SOURCES + "/" + PartNames.REST));
    List<Settings> solos = new ArrayList<>();
    for (double position : positions) {
      names.add(PartNames.SOURCES + "/" + ChartPainter.positionName(position));
      solos.add(found.misalignment().correct(solo(position, positions)));
    }
    EffectStream stream = new EffectStream(new Partition(in.format().sampleRate(), solos));
    EffectStream.Output out = start(names);
    try (AudioReader mix = readAgain()) {
      reporter.follow(mix, SOURCES_SHARE, progress -> stream.pass(mix, out, progress));
    }
  }

  void commit() {
    AudioWriter.commit(files);
    for (AudioWriter file : files) {
      file.warnings().forEach(reporter::warn);
      file.clipping()
          .map(clips -> clips + ", so the parts do not add up there; add --no-clip")
          .ifPresent(reporter::warn);
    }
    in.warnings().forEach(reporter::warn);
    if (withSources) {
      PartNames.existingSources(folder).stream()
          .filter(file -> !isWritten(file))
          .forEach(FileSplit::delete);
    }
  }

  /** Parts that this run did not ask for stay, but may be of an earlier mix. */
  void warnOfPartsOlderThan(Path input) {
    List<String> old =
        PartNames.existing(folder).stream()
            .filter(file -> !isWritten(file))
            .filter(file -> file.toFile().lastModified() < input.toFile().lastModified())
            .map(file -> folder.relativize(file).toString())
            .toList();
    if (!old.isEmpty()) {
      reporter.warn(
          "%s still has %s from before %s last changed"
              .formatted(folder, String.join(", ", old), input));
    }
  }

  private boolean isWritten(Path file) {
    return paths.stream().anyMatch(path -> FileNames.isSame(path, file));
  }

  /** An earlier mix's source among the new ones would keep the folder from adding up. */
  private static void delete(Path oldSource) {
    try {
      Retry.whileInUse(() -> Files.deleteIfExists(oldSource));
    } catch (IOException e) {
      throw new PanlensException(
          "cannot delete " + oldSource + ", an earlier run's source: " + Failures.reason(e), e);
    }
  }

  private Analyzer.Findings findSources() {
    AtomicReference<Analyzer.Findings> found = new AtomicReference<>();
    try (AudioReader mix = readAgain()) {
      reporter.follow(mix, FINDING_SHARE, progress -> found.set(Analyzer.study(mix, progress)));
    }
    return Objects.requireNonNull(found.get());
  }

  private AudioReader readAgain() {
    return in.again()
        .orElseThrow(
            () -> new PanlensException("--sources reads a file again, so it takes no pipe"));
  }

  private static Settings solo(double position, List<Double> all) {
    double toNeighbour =
        all.stream()
            .mapToDouble(other -> Math.abs(other - position))
            .filter(distance -> distance > 0)
            .min()
            .orElse(WIDEST);
    ZoneParameters zone = Parameters.zone(0);
    return Settings.DEFAULTS
        .with(Parameters.METHOD, Method.FOCUS.ordinal())
        .with(zone.position(), position)
        .with(zone.width(), Math.min(WIDEST, toNeighbour))
        .with(zone.solo(), 1);
  }

  /** A part can be louder than the mix, so WAV files get floats, which add up exactly. */
  private EffectStream.Output start(List<String> names) {
    boolean wav = writeOptions.kind() == null || writeOptions.kind() == Container.WAV;
    AudioFormat format = wav ? in.format().withEncoding(Encoding.FLOAT) : in.format();
    int first = files.size();
    for (String name : names) {
      Path path = folder.resolve(name + "." + extension);
      Batch.makeFolder(Objects.requireNonNull(path.getParent()));
      paths.add(path);
      files.add(AudioWriter.create(path, format, in, writeOptions));
    }
    return EffectStream.Output.to(List.copyOf(files.subList(first, files.size())));
  }

  @Override
  public void close() {
    files.forEach(AudioWriter::close);
  }
}
