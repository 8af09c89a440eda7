package org.panlens.cli.split;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.panlens.audio.AudioReader;
import org.panlens.audio.WriteOptions;
import org.panlens.cli.files.Batch;
import org.panlens.cli.files.InputOptions;
import org.panlens.cli.files.OutputOptions;
import org.panlens.cli.files.Replacing;
import org.panlens.cli.files.Reporter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code panlens split}. */
@Command(
    name = "split",
    description = "Writes the voice and the backing of each song, and its sources, as files.",
    customSynopsis = "panlens split [OPTIONS] IN... --to DIR",
    footer = {
      "",
      "DIR/SONG gets voice.wav and backing.wav, in 32-bit float, which add up to the",
      "mix. So do the files in DIR/SONG/sources, such as L60.wav, C.wav and rest.wav.",
      "",
      "Examples:",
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

  @Option(
      names = "--sources",
      description = "Also writes each source that analyze finds, named by its position.")
  private boolean sources;

  @Mixin private InputOptions reading;
  @Mixin private OutputOptions writing;
  @Mixin private Replacing replacing;

  @Override
  public Integer call() {
    return batch.run(inputs, "Splitting", replacing, new EachFile());
  }

  private final class EachFile implements Batch.Work {
    private final WriteOptions writeOptions = writing.writeOptions();
    private final String extension = writing.extension().orElse("wav");

    @Override
    public String ending(Path input) {
      return "";
    }

    @Override
    public List<Path> files(Path folder) {
      Path ofSources = folder.resolve(FileSplit.SOURCES);
      return Stream.concat(
              Stream.of(FileSplit.VOICE, FileSplit.BACKING)
                  .map(name -> folder.resolve(name + "." + extension)),
              sources
                  ? Stream.of(ofSources, ofSources.resolve(FileSplit.REST + "." + extension))
                  : Stream.empty())
          .toList();
    }

    @Override
    public void run(Path input, Path folder, Reporter reporter) {
      try (AudioReader in = reading.open(input);
          FileSplit split = new FileSplit(in, writeOptions, extension, reporter)) {
        split.into(folder, sources);
      }
    }
  }
}
