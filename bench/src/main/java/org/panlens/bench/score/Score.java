package org.panlens.bench.score;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.panlens.bench.score.BssEval.Ratios;
import org.panlens.bench.song.Clip;

/**
 * How well one entrant recovered one source.
 *
 * @param clearance the distance to the nearest other source
 * @param ratios not a number unless the condition is {@link Condition#PANNED}
 */
record Score(
    String entrant, Condition condition, double clearance, double imageSdr, Ratios ratios) {
  private static final Ratios NONE = new Ratios(Double.NaN, Double.NaN, Double.NaN);

  static List<Score> of(Trial trial, Condition condition, List<Entrant> entrants)
      throws IOException {
    BssEval bssEval = condition == Condition.PANNED ? trial.bssEval() : null;
    Clip mix = trial.song().mix();
    List<Score> scores = new ArrayList<>();
    for (Entrant entrant : entrants) {
      Separator separator = condition == Condition.AS_MIXED ? entrant.vocal() : entrant.aimed();
      for (int source : trial.positions().keySet()) {
        Clip estimate = separator.separate(mix, trial.song().sampleRate(), trial.position(source));
        double imageSdr = trial.song().stems().get(source).sdrOf(estimate);
        Ratios ratios = bssEval == null ? NONE : bssEval.of(source, trial.facing(source, estimate));
        scores.add(new Score(entrant.name(), condition, trial.clearance(source), imageSdr, ratios));
      }
    }
    return scores;
  }
}
