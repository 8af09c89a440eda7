package org.panlens.bench.score;

import java.util.List;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;

/**
 * A row of the table.
 *
 * @param aimed asked for panned sources
 * @param vocal asked for the lead vocal of a finished mix
 */
record Entrant(String name, Separator aimed, Separator vocal) {
  /** Without it, a centred bass and kick would decide the score for a vocal. */
  private static final double VOCAL_LOW_LIMIT = 180;

  static final List<Entrant> ALL =
      List.of(
          pvsdemix(),
          panlens("adress", "studio", 20, 20),
          panlens("sigmoid", "studio", 20, 20),
          panlens("sigmoid", "fine", 20, 20),
          panlens("sigmoid", "live", 20, 20),
          panlens("focus", "studio", 4, 30),
          panlens("focus", "fine", 4, 30),
          panlens("focus", "live", 4, 30));

  private static Entrant panlens(String method, String latency, double width, double vocalWidth) {
    Settings settings = Settings.DEFAULTS.with("method", method).with("latency", latency);
    return new Entrant(
        latency.equals("studio") ? method : method + "-" + latency,
        Separator.soloing(settings.with(Parameters.zone(0).width(), width)),
        Separator.soloing(vocal(settings, vocalWidth)));
  }

  private static Entrant pvsdemix() {
    Separator csound = new Pvsdemix();
    Separator limit = Separator.soloing(vocal(Settings.DEFAULTS, 400));
    return new Entrant(
        "pvsdemix",
        csound,
        (mix, rate, position) -> limit.separate(csound.separate(mix, rate, position), rate, 0));
  }

  private static Settings vocal(Settings settings, double width) {
    return settings
        .with(Parameters.zone(0).width(), width)
        .with(Parameters.zone(0).low(), VOCAL_LOW_LIMIT);
  }
}
