package org.panlens.cli.pack;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioReader;
import org.panlens.audio.Encoding;
import org.panlens.cli.files.OverwritePrompt;
import org.panlens.cli.terminal.Messages;
import org.panlens.internal.informed.format.SideReader;
import org.panlens.internal.informed.format.SideWriter;
import org.panlens.internal.informed.format.StemModel;
import org.panlens.internal.informed.mark.WatermarkReader;
import org.panlens.internal.informed.signal.StereoSource;
import org.panlens.internal.informed.unpack.Unpacker;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.PendingFile;
import org.panlens.internal.system.Platform;
import org.panlens.internal.system.SafeNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code panlens unpack}. */
@Command(name = "unpack", description = "Takes the stems out of a packed mix.")
public final class UnpackCommand implements Runnable {
  /** A match below this share of the sound earns a warning. */
  private static final double WHOLE_MATCH = 0.95;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MIX", description = "The mix.")
  private Path mix;

  @Option(
      names = "--side",
      paramLabel = "FILE",
      description = "Its side file. Without one, the data hidden in the mix is used.")
  private @Nullable Path side;

  @Option(
      names = "--to",
      paramLabel = "DIR",
      description =
          "Gets NAME.wav for each stem, in 32-bit float. The default is the current folder, where no file is replaced.")
  private @Nullable Path folder;

  @Option(
      names = "--save-side",
      paramLabel = "FILE",
      description =
          "Writes the hidden data as a side file, for the plugin. Without --to, it writes nothing else.")
  private @Nullable Path savedSide;

  @Mixin private OverwritePrompt overwrite;

  @Override
  public void run() {
    if (side != null && savedSide != null) {
      throw new ParameterException(
          spec.commandLine(), "--save-side saves hidden data, so it cannot go with --side");
    }
    if (side == null) {
      unpackHidden();
      return;
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(side))) {
      writeStems(new SideReader(in, side.toString()), List.of(mix, side));
    } catch (IOException e) {
      throw Failures.cannotRead(side, e);
    }
  }

  private void unpackHidden() {
    if (savedSide == null) {
      readHidden(data -> writeStems(data, List.of(mix)));
      return;
    }
    AudioFiles.refuseIfAmong(savedSide, List.of(mix));
    overwrite.confirm(List.of(savedSide));
    List<Path> used = List.of(mix, savedSide);
    try (PendingFile pending = new PendingFile(savedSide)) {
      readHidden(data -> save(data, pending.path()));
      if (folder != null) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(pending.path()))) {
          writeStems(new SideReader(in, hiddenName()), used);
        }
      }
      pending.commit();
    } catch (IOException e) {
      throw Failures.cannotWrite(savedSide, e);
    }
  }

  /** The data runs ahead of the sound that it describes, so it has a reader of its own. */
  private void readHidden(Consumer<SideReader> use) {
    try (AudioReader reader = AudioFiles.openRereadable(mix)) {
      WatermarkReader mark = new WatermarkReader(AudioFiles.source(reader), mix.toString());
      if (reader.format().encoding().isLossy()) {
        throw new PanlensException(
            mix
                + " has been through lossy coding, which destroys a hidden mark; use the lossless mix, or --side");
      }
      if (!mark.hasData()) {
        throw new PanlensException(
            mix
                + " has no hidden data: it was not packed with --embed, or lossy coding, a change of level or an edit has destroyed the mark");
      }
      use.accept(new SideReader(mark, hiddenName()));
    }
  }

  private void save(SideReader data, Path file) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      SideWriter.copy(data, out);
    } catch (IOException e) {
      throw Failures.cannotWrite(Objects.requireNonNull(savedSide), e);
    }
    if (folder == null) {
      StemList.print(data.header(), spec.commandLine().getOut());
    }
  }

  private void writeStems(SideReader data, List<Path> used) {
    Path to = Objects.requireNonNullElse(folder, Path.of(""));
    // A mix that was packed on one system may have names that another forbids.
    List<String> names = data.header().stems().stream().map(StemModel::name).toList();
    List<Path> files =
        SafeNames.of(names, ".wav", Platform.CURRENT).stream().map(to::resolve).toList();
    for (Path file : files) {
      AudioFiles.refuseIfAmong(file, used);
      // These may well be the original stems.
      if (folder == null && Files.exists(file)) {
        throw new PanlensException(file + " exists; choose a folder with --to");
      }
    }
    overwrite.confirm(files);
    double match;
    try (AudioReader reader = AudioReader.open(mix);
        StereoSource source = AudioFiles.source(reader, "Unpacking");
        StemFiles stems = new StemFiles()) {
      AudioFormat format = reader.format();
      stems.start(
          to, files, new AudioFormat(format.sampleRate(), 2, Encoding.FLOAT, format.frames()));
      match = new Unpacker(data).unpack(source, reader.name(), format.sampleRate(), stems.sinks());
      stems.commit();
      reader.warnings().forEach(text -> Messages.warn(spec.commandLine(), text));
    }
    StemList.print(data.header(), spec.commandLine().getOut());
    if (match < WHOLE_MATCH) {
      Messages.warn(
          spec.commandLine(),
          Math.round(100 - 100 * match)
              + " % of "
              + mix
              + " does not match "
              + data.name()
              + "; the stems are a guess there");
    }
  }

  private String hiddenName() {
    return "the data hidden in " + mix;
  }
}
