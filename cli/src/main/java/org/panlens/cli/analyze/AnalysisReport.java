package org.panlens.cli.analyze;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.panlens.internal.align.Misalignment;
import org.panlens.internal.analysis.MixAnalysis;
import org.panlens.internal.analysis.PannedSource;
import org.panlens.ui.display.ChartPainter;
import org.panlens.ui.model.Message;

/** Puts an analysis into text. */
final class AnalysisReport {
  private static final int BAR_WIDTH = 30;

  /** The bars span this many decibels of strength. */
  private static final double BAR_DB = 36;

  private AnalysisReport() {}

  /** The sources from left to right, for a person. */
  static String table(MixAnalysis mix) {
    List<PannedSource> sources = mix.finder().sources();
    if (sources.isEmpty()) {
      return "No source sits at one position.\n";
    }
    return sources.stream()
        .sorted(Comparator.comparingDouble(PannedSource::position))
        .map(AnalysisReport::row)
        .collect(Collectors.joining("", "position  strength\n", ""));
  }

  /** The sources, strongest first, for a program. */
  static String json(Analyzer.Findings found) {
    MixAnalysis mix = found.raw();
    String sources =
        found.mix().finder().sources().stream()
            .map(
                source ->
                    String.format(
                        Locale.ROOT,
                        "{\"position\": %.1f, \"strength\": %.4f}",
                        Math.round(10 * source.position()) / 10.0,
                        source.strength()))
            .collect(Collectors.joining(", "));
    return String.format(
        Locale.ROOT,
        "{\"sources\": [%s], \"image\": \"%s\", \"correlation\": %.3f,"
            + " \"delay\": %.4f, \"polarity\": \"%s\"}\n",
        sources,
        mix.meter().image().name().toLowerCase(Locale.ROOT).replace('_', '-'),
        mix.meter().correlation(),
        found.misalignment().milliseconds(),
        found.misalignment().inverted() ? "inverted" : "normal");
  }

  /** The delay and the polarity, for a person. */
  static String alignment(Analyzer.Findings found) {
    String words = Message.sentence(found.misalignment().describe(found.sampleRate()));
    return found.misalignment().equals(Misalignment.NONE)
        ? ""
        : "\n" + words + ". To mend the sound: render --align --set align.keep=on\n";
  }

  /** What the user should know of the mix, to follow its name. */
  static Optional<String> remark(MixAnalysis mix) {
    return switch (mix.meter().image()) {
      case STEREO -> Optional.empty();
      case SILENT -> Optional.of("is silent");
      case MONO ->
          Optional.of("is mono: all of it sits at the centre, so position cannot separate it");
      case OUT_OF_PHASE -> Optional.of("is out of phase: its channels mostly cancel in mono");
    };
  }

  private static String row(PannedSource source) {
    double share = 1 + 10 * Math.log10(source.strength()) / BAR_DB;
    return String.format(
        Locale.ROOT,
        "%8s  %8.3f  %s\n",
        ChartPainter.positionName(source.position()),
        source.strength(),
        "#".repeat((int) Math.max(1, Math.round(BAR_WIDTH * share))));
  }
}
