package org.panlens.cli.files;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.Container;
import org.panlens.audio.Encoding;
import org.panlens.audio.WriteOptions;
import org.panlens.internal.text.Typed;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose how a file is written, as a mixin. */
public final class OutputOptions {
  private static final int LEAST_KILOBITS = 6;
  private static final int MOST_KILOBITS = 640;

  /** The words that --format takes. */
  static final class Kinds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Container.values())
          .map(k -> k.name().toLowerCase(Locale.ROOT))
          .iterator();
    }
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--format",
      paramLabel = "KIND",
      completionCandidates = Kinds.class,
      description = "The kind of file to write: ${COMPLETION-CANDIDATES}.")
  private @Nullable String format;

  @Option(
      names = "--bits",
      paramLabel = "N",
      description = "Writes integer samples of 8, 16, 24 or 32 bits. An M4A file is then ALAC.")
  private @Nullable Integer bits;

  @Option(names = "--float", description = "Writes 32-bit float samples, which cannot clip.")
  private boolean asFloat;

  @Option(names = "--dither", description = "Adds triangular dither before rounding to integers.")
  private boolean dither;

  @Option(
      names = "--bitrate",
      paramLabel = "KBPS",
      description = "The bit rate of a lossy file, in kbit/s. The default is about the input's.")
  private @Nullable String bitrate;

  @Option(names = "--no-clip", description = "Lowers the whole file just enough not to clip.")
  private boolean noClip;

  /** Checks the options. */
  public WriteOptions writeOptions() {
    return new WriteOptions(kind().orElse(null), depth(), dither, kilobits(), noClip);
  }

  /** The one that goes with --format. */
  public Optional<String> extension() {
    return kind().map(kind -> kind == Container.ALAC ? kind.extension() : word());
  }

  private Optional<Container> kind() {
    if (format == null) {
      return Optional.empty();
    }
    String wrong =
        "--format takes " + String.join(", ", new Kinds()) + ", not " + Typed.quote(format);
    return Optional.of(Container.withExtension(word()).orElseThrow(() -> wrongUsage(wrong)));
  }

  private String word() {
    return Typed.fold(String.valueOf(format)).replaceFirst("^\\.", "");
  }

  private @Nullable Encoding depth() {
    if (bits == null) {
      return asFloat ? Encoding.FLOAT : null;
    }
    if (asFloat) {
      throw wrongUsage("give either --bits or --float");
    }
    if (!List.of(8, 16, 24, 32).contains(bits)) {
      throw wrongUsage("--bits takes 8, 16, 24 or 32, not " + bits);
    }
    return Encoding.ofBits(bits);
  }

  /** People write 192, 192k, 192 kbps and 192000. */
  private int kilobits() {
    if (bitrate == null) {
      return 0;
    }
    String number = Typed.fold(bitrate).replaceFirst("(k(bps|bit/s|b/s)?|(?<=\\d)000)$", "");
    int kilobits = number.matches("\\d{1,3}") ? Integer.parseInt(number) : 0;
    if (kilobits < LEAST_KILOBITS || kilobits > MOST_KILOBITS) {
      throw wrongUsage("--bitrate takes 6 to 640 kbit/s, not " + Typed.quote(bitrate));
    }
    return kilobits;
  }

  private ParameterException wrongUsage(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
