package org.panlens.cli.split;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import org.panlens.PanlensException;
import org.panlens.Processor;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.audio.Container;
import org.panlens.audio.Encoding;
import org.panlens.audio.WriteOptions;
import org.panlens.cli.analyze.Analyzer;
import org.panlens.cli.files.Batch;
import org.panlens.cli.files.Reporter;
import org.panlens.internal.analysis.PannedSource;
import org.panlens.param.Method;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.ZoneParameters;
import org.panlens.preset.PresetLibrary;
import org.panlens.ui.display.ChartPainter;

/** Splits one file into a folder. None of the parts appears before all are complete. */
final class FileSplit implements AutoCloseable {
  static final String VOICE = "voice";
  static final String BACKING = "backing";
  static final String SOURCES = "sources";
  static final String REST = "rest";

  /** Wide enough for a source's own spread, where no neighbour is nearer. */
  private static final double WIDEST = 30;

  /** The share of the work that finding the sources takes. */
  private static final double FIRST_LOOK = 0.1;

  private final AudioReader in;
  private final WriteOptions writeOptions;
  private final String extension;
  private final Reporter reporter;
  private final List<AudioWriter> files = new ArrayList<>();

  FileSplit(AudioReader in, WriteOptions writeOptions, String extension, Reporter reporter) {
    this.in = in;
    this.writeOptions = writeOptions;
    this.extension = extension;
    this.reporter = reporter;
  }

  void into(Path folder, boolean withSources) {
    int rate = in.format().sampleRate();
    Processor voice = Processor.onDemand(rate, voiceSettings());
    List<Partition> partitions = new ArrayList<>();
    Batch.makeFolder(folder);
    partitions.add(
        new Partition(
            rate,
            List.of(new Partition.Part(voice, start(folder, VOICE))),
            start(folder, BACKING)));
    if (withSources) {
      partitions.add(sources(study(), folder.resolve(SOURCES)));
    }
    reporter.follow(in, withSources ? 1 - FIRST_LOOK : 1, progress -> stream(partitions, progress));
    AudioWriter.commit(files);
    for (AudioWriter file : files) {
      file.warnings().forEach(reporter::warn);
      file.clipping()
          .map(clips -> clips + ", so the parts do not add up there; add --no-clip")
          .ifPresent(reporter::warn);
    }
    in.warnings().forEach(reporter::warn);
  }

  /** The factory's: a user's preset of that name might do anything. */
  private static Settings voiceSettings() {
    return PresetLibrary.factory().stream()
        .filter(preset -> preset.key().equals("isolate-vocal"))
        .findFirst()
        .orElseThrow()
        .settings();
  }

  private Analyzer.Findings study() {
    AtomicReference<Analyzer.Findings> found = new AtomicReference<>();
    try (AudioReader look =
        in.again()
            .orElseThrow(
                () -> new PanlensException("--sources reads a file twice, so it takes no pipe"))) {
      reporter.follow(look, FIRST_LOOK, progress -> found.set(Analyzer.study(look, progress)));
    }
    return Objects.requireNonNull(found.get());
  }

  /** They were found with the channels lined up, and so they are taken out. */
  private Partition sources(Analyzer.Findings found, Path folder) {
    List<Double> positions =
        found.mix().finder().sources().stream().map(PannedSource::position).toList();
    if (positions.isEmpty()) {
      reporter.warn(in.name() + " has no source that sits at one position");
    }
    Batch.makeFolder(folder);
    int rate = in.format().sampleRate();
    ZoneParameters zone = Parameters.zone(0);
    List<Partition.Part> parts = new ArrayList<>();
    for (double position : positions) {
      double toNeighbour =
          positions.stream()
              .mapToDouble(other -> Math.abs(other - position))
              .filter(d -> d > 0)
              .min()
              .orElse(WIDEST);
      Settings solo =
          Settings.DEFAULTS
              .with(Parameters.METHOD, Method.FOCUS.ordinal())
              .with(zone.position(), position)
              .with(zone.width(), Math.min(WIDEST, toNeighbour))
              .with(zone.solo(), 1);
      String name = ChartPainter.positionName(position);
      parts.add(
          new Partition.Part(
              Processor.onDemand(rate, found.misalignment().correct(solo)), start(folder, name)));
    }
    return new Partition(rate, parts, start(folder, REST));
  }

  /** A part can be louder than the mix, so WAV files get floats, which add up exactly. */
  private AudioWriter start(Path folder, String name) {
    boolean wav = writeOptions.kind() == null || writeOptions.kind() == Container.WAV;
    AudioFormat format = wav ? in.format().withEncoding(Encoding.FLOAT) : in.format();
    AudioWriter file =
        AudioWriter.create(folder.resolve(name + "." + extension), format, in, writeOptions);
    files.add(file);
    return file;
  }

  private void stream(List<Partition> partitions, LongConsumer progress) {
    float[] left = new float[Partition.BLOCK];
    float[] right = new float[Partition.BLOCK];
    long done = 0;
    for (int count = left.length; count == left.length; ) {
      count = in.read(left, right, left.length);
      for (Partition partition : partitions) {
        partition.pass(left, right, count);
      }
      done += count;
      progress.accept(done);
    }
    partitions.forEach(Partition::drain);
  }

  @Override
  public void close() {
    files.forEach(AudioWriter::close);
  }
}
