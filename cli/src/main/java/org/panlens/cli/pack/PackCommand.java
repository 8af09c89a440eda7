package org.panlens.cli.pack;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.audio.AudioFormat;
import org.panlens.audio.AudioWriter;
import org.panlens.audio.Encoding;
import org.panlens.audio.StandardStreams;
import org.panlens.cli.files.OverwritePrompt;
import org.panlens.cli.terminal.Messages;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.pack.PackResult;
import org.panlens.internal.informed.pack.Packer;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.PendingFile;
import org.panlens.internal.text.Typed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code panlens pack}. */
@Command(
    name = "pack",
    description = "Mixes stems, and adds the data that lets Panlens take them out again.")
public final class PackCommand implements Runnable {
  private static final double HIGHEST_RATE = 2000;

  @Spec private CommandSpec spec;

  @Option(
      names = "--mix",
      required = true,
      paramLabel = "MIX.wav",
      description = "Gets the stereo mix.")
  private Path mix;

  @Option(
      names = "--side",
      paramLabel = "FILE",
      description = "Puts the data in this file. The mix has 24 bits.")
  private @Nullable Path side;

  @Option(names = "--embed", description = "Hides the data in the mix, which has 16 bits.")
  private boolean embed;

  @Option(
      names = "--codec",
      paramLabel = "C",
      description = {
        "waveform (the cleanest), pcmv, or for mono stems index or hybrid.",
        "The default is waveform, or hybrid to embed panned mono stems."
      })
  private @Nullable String codec;

  @Option(
      names = "--rate",
      paramLabel = "KBPS",
      description =
          "The most data, in kbit/s. For waveform, the default for each stem channel is 9.6 in a side file and 24 embedded.")
  private @Nullable Double rate;

  @Mixin private StemOptions stems;
  @Mixin private OverwritePrompt overwrite;

  @Override
  public void run() {
    if (embed == (side != null)) {
      throw new ParameterException(spec.commandLine(), "give either --side FILE or --embed");
    }
    if (rate != null && !(rate >= 1 && rate <= HIGHEST_RATE)) {
      throw new ParameterException(spec.commandLine(), "--rate must be from 1 to 2000 kbit/s");
    }
    SideCodec chosen = codec == null ? null : parseCodec(codec);
    List<AudioFormat> formats = stems.formats();
    Packer packer = new Packer(stems.tracks(formats), chosen, rate);
    AudioFiles.refuseIfAmong(mix, stems.files());
    overwrite.confirm(side == null ? List.of(mix) : List.of(mix, side));
    try (AudioWriter out = AudioWriter.create(mix, mixFormat(formats))) {
      PackResult packed = side == null ? embed(packer, out) : withSideFile(packer, out, side);
      Stream.concat(stems.warnings().stream(), out.warnings().stream())
          .forEach(text -> Messages.warn(spec.commandLine(), text));
      // Standard output may be carrying the mix.
      report(
          packed,
          StandardStreams.namedBy(mix) ? spec.commandLine().getErr() : spec.commandLine().getOut());
    }
  }

  private PackResult withSideFile(Packer packer, AudioWriter out, Path file) {
    AudioFiles.refuseIfAmong(file, Stream.concat(stems.files().stream(), Stream.of(mix)).toList());
    try (PendingFile pending = new PendingFile(file)) {
      PackResult packed;
      try (OutputStream data = new BufferedOutputStream(Files.newOutputStream(pending.path()))) {
        packed = packer.toSideFile(AudioFiles.sink(out), data);
      }
      out.commit();
      pending.commit();
      return packed;
    } catch (IOException e) {
      throw Failures.cannotWrite(file, e);
    }
  }

  private PackResult embed(Packer packer, AudioWriter out) {
    if (out.format().encoding() != Encoding.PCM_16) {
      throw new PanlensException(
          "cannot write "
              + mix
              + ": lossy coding would destroy the hidden data; use .wav or .flac");
    }
    Path folder =
        StandardStreams.namedBy(mix) ? Path.of(System.getProperty("java.io.tmpdir"), "-") : mix;
    try (PendingFile scratch = new PendingFile(folder)) {
      PackResult packed = packer.embed(AudioFiles.sink(out), scratch.path());
      out.commit();
      return packed;
    } catch (IOException e) {
      throw Failures.cannotWrite(mix, e);
    }
  }

  private AudioFormat mixFormat(List<AudioFormat> formats) {
    List<Long> lengths = formats.stream().map(AudioFormat::frames).toList();
    long length =
        lengths.contains(AudioFormat.UNKNOWN_LENGTH)
            ? AudioFormat.UNKNOWN_LENGTH
            : Collections.max(lengths);
    return new AudioFormat(
        formats.get(0).sampleRate(), 2, embed ? Encoding.PCM_16 : Encoding.PCM_24, length);
  }

  private SideCodec parseCodec(String name) {
    return Arrays.stream(SideCodec.values())
        .filter(known -> known.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new ParameterException(
                    spec.commandLine(),
                    "unknown codec "
                        + Typed.quote(name)
                        + "; there are waveform, pcmv, index and hybrid"));
  }

  private void report(PackResult packed, PrintWriter out) {
    StemList.print(packed.header(), out);
    out.printf(
        Locale.ROOT, "%s, %.1f kbit/s, ", packed.header().codec(), packed.kilobitsPerSecond());
    out.println(
        embed
            ? "hidden in "
                + mix
                + " with "
                + packed.margin()
                + " dB to spare under the masking threshold"
            : "in " + side);
    out.flush();
  }
}
