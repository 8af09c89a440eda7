package org.panlens.cli.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.panlens.PanlensException;
import org.panlens.audio.AudioReader;
import org.panlens.internal.text.Typed;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code --during}, {@code --ceiling} and {@code --report}, as a mixin. */
final class FinishingOptions {
  /** Further down, the rounding of a 16-bit file could pass the ceiling. */
  private static final int LOWEST_CEILING = -40;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  private final Map<String, TimeRanges.Range> rangesByText = new LinkedHashMap<>();
  private OptionalDouble ceiling = OptionalDouble.empty();

  @Option(
      names = "--during",
      paramLabel = "RANGES",
      description = {
        "The settings act only in these ranges, and all else is the input.",
        "For example: 0:45-1:10,130-155.5"
      })
  void setRanges(List<String> lists) {
    for (String list : lists) {
      for (String text : list.split(",", -1)) {
        try {
          rangesByText.put(text, TimeRanges.Range.parse(text));
        } catch (PanlensException e) {
          throw new ParameterException(command.commandLine(), "--during: " + e.getMessage(), e);
        }
      }
    }
  }

  @Option(
      names = "--ceiling",
      paramLabel = "DBTP",
      description = "Limits the true peak of the whole file to this, from -40 to 0, and reports.")
  void setCeiling(String text) {
    String number = Typed.fold(text).replaceFirst("db(tp)?$", "");
    boolean isNumber = number.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)");
    double decibels = isNumber ? Double.parseDouble(number) : Double.NaN;
    if (!(decibels >= LOWEST_CEILING && decibels <= 0)) {
      throw new ParameterException(
          command.commandLine(), "--ceiling takes -40 to 0 dBTP, not " + Typed.quote(text));
    }
    ceiling = OptionalDouble.of(decibels);
  }

  @Option(
      names = "--report",
      description = "Prints the integrated loudness and the true peak, before and after.")
  private boolean report;

  TimeRanges ranges() {
    return TimeRanges.of(new ArrayList<>(rangesByText.values()));
  }

  OptionalDouble ceiling() {
    return ceiling;
  }

  boolean reports() {
    return report || ceiling.isPresent();
  }

  /** Refuses a range that would do nothing in a file of this length. One may run past its end. */
  void checkRanges(AudioReader in, long frames) {
    double seconds = (double) frames / in.format().sampleRate();
    rangesByText.forEach(
        (text, range) -> {
          if (range.from() >= seconds) {
            throw new PanlensException(
                String.format(
                    Locale.ROOT,
                    "--during: %s starts after the end of %s, which lasts %.1f s",
                    Typed.quote(text),
                    in.name(),
                    seconds));
          }
        });
  }
}
