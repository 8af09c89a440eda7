package org.panlens.internal.align;

import java.util.Locale;
import org.panlens.param.Parameters;
import org.panlens.param.Polarity;
import org.panlens.param.Settings;

/**
 * How a recording's channels are out of line.
 *
 * @param milliseconds how late the right channel is; negative where the left one is
 * @param inverted whether one is inverted. Which one cannot be told.
 */
public record Misalignment(double milliseconds, boolean inverted) {
  public static final Misalignment NONE = new Misalignment(0, false);

  /** The misalignment that some settings correct. */
  public static Misalignment of(Settings settings) {
    return new Misalignment(
        settings.get(Parameters.ALIGN_DELAY), settings.isOn(Parameters.ALIGN_POLARITY));
  }

  /** The settings with this corrected. The right channel is the inverted one, unless they say. */
  public Settings correct(Settings settings) {
    double polarity =
        Math.max(Polarity.RIGHT_INVERTED.ordinal(), settings.get(Parameters.ALIGN_POLARITY));
    return settings
        .with(Parameters.ALIGN_DELAY, milliseconds)
        .with(Parameters.ALIGN_POLARITY, inverted ? polarity : 0);
  }

  /** Whether correcting the one would do for the other. */
  public boolean isNear(Misalignment other) {
    return inverted == other.inverted
        && Math.abs(milliseconds - other.milliseconds) < MisalignmentFinder.LEAST_MILLISECONDS;
  }

  /** In words that can start a sentence, but for the capital. */
  public String describe(double sampleRate) {
    if (milliseconds == 0) {
      return inverted ? "one channel is inverted" : "the channels are in line";
    }
    double size = Math.abs(milliseconds);
    return String.format(
        Locale.ROOT,
        "the %s channel is %.3f ms (%.1f samples) late%s",
        milliseconds > 0 ? "right" : "left",
        size,
        size * sampleRate / 1000,
        inverted ? ", and one is inverted" : "");
  }
}
