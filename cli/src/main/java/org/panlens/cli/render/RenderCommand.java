package org.panlens.cli.render;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.audio.Container;
import org.panlens.audio.ReadOptions;
import org.panlens.audio.StandardStreams;
import org.panlens.cli.files.Batch;
import org.panlens.cli.files.BatchWork;
import org.panlens.cli.files.FileNames;
import org.panlens.cli.files.InputOptions;
import org.panlens.cli.files.OutputOptions;
import org.panlens.cli.files.OverwritePrompt;
import org.panlens.cli.files.Reporter;
import org.panlens.param.Method;
import org.panlens.param.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panlens render}. */
@Command(
    name = "render",
    description = "Runs audio files or videos through Panlens.",
    customSynopsis = {
      "panlens render [OPTIONS] IN OUT",
      "   or: panlens render [OPTIONS] IN... --to DIR"
    },
    footer = {
      "",
      "Examples:",
      "  panlens render album --to karaoke --preset karaoke",
      "  panlens render film.mp4 clear.mp4 --preset dialogue-lift --no-clip",
      "  panlens render in.wav out.wav --set bass.gain=3 --set drums.gain=-2",
      "  panlens render in.wav out.wav --drums only --low 150 --high 8k --gain -3",
      "  panlens render in.wav out.wav --method focus --position L60 --place R60",
      "  panlens render in.flac out.flac --position R30 --gain -3 --dither",
      "  panlens render in.wav out.wav --preset vocal-up --during 0:45-1:10 \\",
      "      --ceiling -1",
      "",
      "Methods:",
      "  sigmoid   The default. For a few dB up or down, and with stems.",
      "  focus     For moving, soloing or muting a source at a position. In a busy",
      "            mix, sigmoid moves a source only part of the way.",
      "  adress    A harder mask, for sparse mixes.",
      "  informed  For a mix that 'panlens pack' made, with --side."
    })
public final class RenderCommand implements Callable<Integer> {
  private static final String LABEL = "Rendering";

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = {
        "IN is a file, or - for standard input; with --to also a folder.",
        "OUT gets the input's length, rate, sample format and tags. Its extension chooses the kind of file, and - is WAV on standard output."
      })
  private List<Path> files;

  @Mixin private Batch batch;
  @Mixin private SettingsOptions options;
  @Mixin private SideOptions side;
  @Mixin private AlignOption align;
  @Mixin private FinishingOptions finishing;
  @Mixin private InputOptions reading;
  @Mixin private OutputOptions writing;
  @Mixin private OverwritePrompt overwrite;

  @Override
  public Integer call() {
    Settings settings = options.settings(side);
    if (settings.method() == Method.INFORMED && side.file().isEmpty()) {
      throw wrongUsage("the Informed method needs --side FILE");
    }
    FileRender render =
        new FileRender(
            settings, side, align, finishing, reading.readOptions(), writing.writeOptions());
    if (batch.isAskedFor()) {
      return batch.run(files, LABEL, overwrite, new EachFile(render));
    }
    if (files.size() != 2) {
      throw wrongUsage("give IN and OUT, or any number of files and folders with --to DIR");
    }
    Path input = files.get(0);
    Path output = files.get(1);
    checkNames(input, output, render.writeOptions().kind());
    if (!FileNames.isSame(input, output)) {
      overwrite.confirm(List.of(output));
    }
    Reporter reporter = Reporter.of(spec.commandLine(), LABEL, StandardStreams.namedBy(output));
    render.start(List.of(input)).run(0, output, reporter);
    return ExitCode.OK;
  }

  private void checkNames(Path input, Path output, @Nullable Container kind) {
    for (Path name : List.of(input, output)) {
      if (!StandardStreams.namedBy(name) && Files.isDirectory(name)) {
        throw new PanlensException(
            "cannot %s %s: it is a folder; for folders, use --to DIR"
                .formatted(name.equals(input) ? "read" : "write", name));
      }
    }
    String extension = StandardStreams.namedBy(output) ? "wav" : Container.extensionOf(output);
    if (kind != null && !extension.isEmpty() && !kind.goesBy(extension)) {
      throw wrongUsage(
          "--format asks for ." + kind.extension() + ", but " + output + " is ." + extension);
    }
  }

  private ParameterException wrongUsage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  private final class EachFile implements BatchWork {
    private final FileRender render;

    EachFile(FileRender render) {
      this.render = render;
    }

    @Override
    public ReadOptions readOptions() {
      return render.readOptions();
    }

    @Override
    public String ending(Path input) {
      return "." + writing.extension().orElse(FileNames.writableExtensionOf(input));
    }

    @Override
    public List<Path> files(Path result) {
      return List.of(result);
    }

    @Override
    public List<Path> earlierFiles(Path result) {
      return Files.exists(result) ? List.of(result) : List.of();
    }

    @Override
    public Tracks start(List<Path> tracks) {
      Tracks rendering = render.start(tracks);
      return (track, result, reporter) -> {
        Batch.makeFolder(Objects.requireNonNull(result.toAbsolutePath().getParent()));
        rendering.run(track, result, reporter);
      };
    }
  }
}
