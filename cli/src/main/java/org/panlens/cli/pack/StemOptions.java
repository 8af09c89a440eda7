package org.panlens.cli.pack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.cli.files.FileNames;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.pack.StemInput;
import org.panlens.internal.informed.signal.StereoSource;
import org.panlens.internal.math.Functions;
import org.panlens.internal.text.Typed;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The stems that {@code pack} is given, and how they are mixed. */
final class StemOptions {
  private static final double LARGEST_GAIN = 60;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "STEM",
      description = "Two to eight mono or stereo files of one rate. Short ones are padded.")
  private List<Path> files;

  @Option(
      names = "--positions",
      split = ",",
      paramLabel = "P",
      description =
          "Pans each stem, from -100 or L100 to 100 or R100. Without it they are summed as they are.")
  private @Nullable List<String> positions;

  @Option(
      names = "--names",
      split = ",",
      paramLabel = "NAME",
      description = "Names the stems. By default each is named after its file.")
  private @Nullable List<String> names;

  @Option(names = "--gain", paramLabel = "DB", description = "Turns all the stems up or down.")
  private double gain;

  private int passes;

  /** The last of each file. */
  private final Map<Path, AudioReader> readers = new LinkedHashMap<>();

  /** What reading the stems showed. */
  List<String> warnings() {
    return readers.values().stream().flatMap(reader -> reader.warnings().stream()).toList();
  }

  List<Path> files() {
    return files;
  }

  /** Checks the options, then each file's header. */
  List<AudioFormat> formats() {
    if (files.size() < SideHeader.FEWEST_STEMS || files.size() > SideHeader.MOST_STEMS) {
      throw wrong("a mix can carry 2 to 8 stems, not " + files.size());
    }
    checkCount("--positions", positions);
    checkCount("--names", names);
    if (!(Math.abs(gain) <= LARGEST_GAIN)) {
      throw wrong("--gain must be from -60 to 60 dB");
    }
    List<AudioFormat> formats = new ArrayList<>();
    for (Path file : files) {
      try (AudioReader reader = AudioFiles.openRereadable(file)) {
        formats.add(reader.format());
      }
    }
    return formats;
  }

  List<StemInput> tracks(List<AudioFormat> formats) {
    AudioFormat longest = Collections.max(formats, Comparator.comparingLong(AudioFormat::frames));
    float factor = Functions.decibelsToFactor(gain);
    List<StemInput> tracks = new ArrayList<>();
    for (int stem = 0; stem < files.size(); stem++) {
      Path file = files.get(stem);
      boolean showsProgress = stem == formats.indexOf(longest);
      String name = names == null ? baseName(file) : names.get(stem).strip();
      StemInput track =
          new StemInput(name, formats.get(stem).sampleRate(), () -> open(file, showsProgress));
      track = positions == null ? track : track.panned(position(positions.get(stem)));
      tracks.add(gain == 0 ? track : track.scaled(factor, factor));
    }
    return tracks;
  }

  private StereoSource open(Path file, boolean showsProgress) {
    AudioReader reader = AudioReader.open(file);
    readers.put(file, reader);
    return showsProgress
        ? AudioFiles.source(reader, "Packing, pass " + ++passes + ":")
        : AudioFiles.source(reader);
  }

  private double position(String text) {
    try {
      return org.panlens.param.Parameters.zone(0).position().parse(text);
    } catch (PanlensException e) {
      throw wrong(
          "--positions takes places from -100 to 100, or L100 to R100, not " + Typed.quote(text));
    }
  }

  private void checkCount(String option, @Nullable List<String> values) {
    if (values != null && values.size() != files.size()) {
      throw wrong(option + " has " + values.size() + " values for " + files.size() + " stems");
    }
  }

  private ParameterException wrong(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  private static String baseName(Path file) {
    return FileNames.withoutExtension(String.valueOf(file.getFileName()));
  }
}
