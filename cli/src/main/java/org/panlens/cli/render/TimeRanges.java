package org.panlens.cli.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panlens.PanlensException;
import org.panlens.internal.text.Typed;

/** The stretches of a file in which the settings act. */
public final class TimeRanges {
  /** From one time to a later one, in seconds. */
  public record Range(double from, double to) {
    /** Reads such as 0:45-1:10, 130-155.5 or 1:02:00-1:03:30. */
    public static Range parse(String text) {
      String[] ends = Typed.fold(text).split("-", -1);
      if (ends.length != 2 || !ends[0].matches(TIME) || !ends[1].matches(TIME)) {
        throw new PanlensException(
            Typed.quote(text) + " is no range; write FROM-TO, such as 0:45-1:10 or 130-155.5");
      }
      Range range = new Range(seconds(ends[0]), seconds(ends[1]));
      if (range.to <= range.from) {
        throw new PanlensException(Typed.quote(text) + " must end after it starts");
      }
      return range;
    }

    private static double seconds(String time) {
      double seconds = 0;
      for (String field : time.split(":", -1)) {
        seconds = 60 * seconds + Double.parseDouble(field);
      }
      return seconds;
    }
  }

  public static final TimeRanges ALL =
      new TimeRanges(List.of(new Range(0, Double.POSITIVE_INFINITY)));

  private static final String TIME = "[0-9]{1,9}(:[0-5]?[0-9]){0,2}(\\.[0-9]+)?|\\.[0-9]+";
  private static final double FADE_SECONDS = 0.02;

  private final Range[] ranges;

  private TimeRanges(List<Range> ranges) {
    this.ranges = ranges.toArray(Range[]::new);
  }

  /**
   * Ranges in any order. Those that touch or overlap become one, and none at all is {@link #ALL}.
   */
  public static TimeRanges of(List<Range> ranges) {
    List<Range> merged = new ArrayList<>();
    for (Range range : ranges.stream().sorted(Comparator.comparingDouble(Range::from)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && range.from <= merged.get(last).to) {
        Range earlier = merged.get(last);
        merged.set(last, new Range(earlier.from, Math.max(earlier.to, range.to)));
      } else {
        merged.add(range);
      }
    }
    return merged.isEmpty() ? ALL : new TimeRanges(merged);
  }

  /**
   * How much of the processed sound is heard at a time: 0 outside the ranges, and 1 inside but for
   * a fade at each end. A range from 0 has nothing to fade from. It allocates nothing.
   */
  public float share(double seconds) {
    for (Range range : ranges) {
      if (seconds >= range.from && seconds < range.to) {
        double sinceStart = range.from == 0 ? FADE_SECONDS : seconds - range.from;
        double faded = Math.min(sinceStart, range.to - seconds) / FADE_SECONDS;
        return faded >= 1 ? 1 : (float) (0.5 - 0.5 * Math.cos(Math.PI * faded));
      }
    }
    return 0;
  }
}
