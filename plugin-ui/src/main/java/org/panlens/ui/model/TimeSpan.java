package org.panlens.ui.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.panlens.PanlensException;
import org.panlens.internal.text.Typed;

/** A stretch of a file, in seconds. */
public record TimeSpan(double from, double to) {
  private static final double SHORTEST_SECONDS = 0.1;

  /** Between two times in either order, within a file's length, unless that is next to nothing. */
  public static Optional<TimeSpan> between(double one, double other, double length) {
    double from = Math.max(0, Math.min(one, other));
    double to = Math.min(length, Math.max(one, other));
    return to - from < SHORTEST_SECONDS - 1e-9
        ? Optional.empty()
        : Optional.of(new TimeSpan(from, to));
  }

  /**
   * Reads a list such as {@code 0:45-1:10, 130-155.5}, which may be empty.
   *
   * @throws PanlensException that names a range that is none, or is not within the length
   */
  public static List<TimeSpan> parse(String text, double length) {
    List<TimeSpan> spans = List.of();
    for (String range : text.isBlank() ? new String[0] : text.split(",", -1)) {
      String[] ends = Typed.fold(range).split("-", -1);
      String name = Typed.quote(range.strip());
      if (ends.length != 2) {
        throw new PanlensException(name + " is no range: write FROM-TO, such as 0:45-1:10");
      }
      double from = TimeText.parse(ends[0]);
      double to = TimeText.parse(ends[1]);
      String advice = name + " must start within the file, and end at least 0.1 s later";
      spans =
          between(from, to, length)
              .filter(any -> from < to)
              .orElseThrow(() -> new PanlensException(advice))
              .addedTo(spans);
    }
    return spans;
  }

  /** As {@link #parse} reads them, and {@code render --during} too. */
  public static String format(List<TimeSpan> spans) {
    return spans.stream()
        .map(span -> TimeText.format(span.from, 2) + "-" + TimeText.format(span.to, 2))
        .collect(Collectors.joining(","));
  }

  /** A list in order with this in it, joined with any that it touches. */
  public List<TimeSpan> addedTo(List<TimeSpan> others) {
    List<TimeSpan> all = new ArrayList<>();
    TimeSpan joined = this;
    for (TimeSpan other : others) {
      if (other.to < from || to < other.from) {
        all.add(other);
      } else {
        joined = new TimeSpan(Math.min(joined.from, other.from), Math.max(joined.to, other.to));
      }
    }
    all.add(joined);
    all.sort(Comparator.comparingDouble(TimeSpan::from));
    return List.copyOf(all);
  }
}
