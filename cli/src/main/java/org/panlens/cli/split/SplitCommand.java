package org.panlens.cli.split;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.panlens.audio.AudioReader;
import org.panlens.audio.ReadOptions;
import org.panlens.audio.WriteOptions;
import org.panlens.cli.files.Batch;
import org.panlens.cli.files.BatchWork;
import org.panlens.cli.files.InputOptions;
import org.panlens.cli.files.OutputOptions;
import org.panlens.cli.files.OverwritePrompt;
import org.panlens.cli.stream.Effect;
import org.panlens.cli.stream.GaplessStream;
import org.panlens.param.Settings;
import org.panlens.preset.PresetLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panlens split}. */
@Command(
    name = "split",
    description = "Writes the voice and the backing of each song, or its stems too, as files.",
    customSynopsis = "panlens split [OPTIONS] IN... --to DIR",
    footer = {
      "",
      "DIR/SONG gets voice.wav and backing.wav, in 32-bit float, which add up to the",
      "mix. So do voice.wav, drums.wav, bass.wav and other.wav in DIR/SONG/stems, and",
      "the files in DIR/SONG/sources, such as L60.wav, C.wav and rest.wav.",
      "",
      "Examples:",
      "  panlens split song.mp3 --to parts --stems",
      "  panlens split song.mp3 --to parts --sources",
      "  panlens split album --to parts --format flac --no-clip"
    })
public final class SplitCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "IN",
      description = "An audio file, a video or a folder.")
  private List<Path> inputs;

  @Mixin private Batch batch;

  @Option(names = "--stems", description = "Also writes the voice, drums, bass and other.")
  private boolean stems;

  @Option(
      names = "--sources",
      description = "Also writes each source that analyze finds, named by its position.")
  private boolean sources;

  @Mixin private InputOptions reading;
  @Mixin private OutputOptions writing;
  @Mixin private OverwritePrompt overwrite;

  @Override
  public Integer call() {
    return batch.run(inputs, "Splitting", overwrite, new EachFile());
  }

  /** The factory's: a user's preset of that name might do anything. */
  private static Settings factoryPreset(String key) {
    return PresetLibrary.factory().stream()
        .filter(preset -> preset.key().equals(key))
        .findFirst()
        .orElseThrow()
        .settings();
  }

  private final class EachFile implements BatchWork {
    private final WriteOptions writeOptions = writing.writeOptions();
    private final String extension = writing.extension().orElse("wav");
    private final List<String> names = stems ? PartNames.WITH_STEMS : PartNames.VOICE_PARTS;

    @Override
    public ReadOptions readOptions() {
      return reading.readOptions();
    }

    @Override
    public String ending(Path input) {
      return "";
    }

    @Override
    public List<Path> files(Path folder) {
      List<Path> files = new ArrayList<>();
      names.forEach(name -> files.add(folder.resolve(name + "." + extension)));
      if (sources) {
        Path ofSources = folder.resolve(PartNames.SOURCES);
        files.addAll(List.of(ofSources, ofSources.resolve(PartNames.REST + "." + extension)));
      }
      return files;
    }

    @Override
    public List<Path> earlierFiles(Path folder) {
      return PartNames.existing(folder);
    }

    @Override
    public Tracks start(List<Path> tracks) {
      GaplessStream<Effect> stream =
          new GaplessStream<>(tracks, readOptions(), writeOptions.noClip());
      return (track, folder, reporter) -> {
        try (AudioReader in = reading.open(tracks.get(track));
            FileSplit split = new FileSplit(in, folder, writeOptions, extension, reporter)) {
          stream.seek(track, () -> effectAt(in.format().sampleRate()));
          if (sources) {
            split.writeSources();
          }
          split.writeParts(stream, names);
          split.commit();
          split.warnOfPartsOlderThan(tracks.get(track));
        }
      };
    }

    private Effect effectAt(int sampleRate) {
      return stems
          ? new StemPartition(sampleRate, factoryPreset("four-stems"))
          : new Partition(sampleRate, List.of(factoryPreset("isolate-vocal")));
    }
  }
}
