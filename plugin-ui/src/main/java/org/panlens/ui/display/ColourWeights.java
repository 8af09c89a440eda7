package org.panlens.ui.display;

import java.util.List;
import java.util.stream.Stream;
import org.panlens.internal.analysis.PanSpectrum;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;

/**
 * Where the output is quieter or louder than the input, where it is out of phase, and which stems
 * are where. These are judged over a neighbourhood, since any single cell's answer is mostly
 * chance.
 */
final class ColourWeights {
  static final int STEMS = Parameters.STEMS.size();

  private static final double UNNOTICED_DB = 0.6;
  private static final double FULLY_REMOVED_DB = 9;
  private static final double FULLY_ADDED_DB = 6;

  /** Reverb has a correlation around 0. The out-of-phase colour starts well below that. */
  private static final double OUT_OF_PHASE_FROM = 0.3;

  private static final double OUT_OF_PHASE_FULLY = 0.75;
  private static final float TINY = 1e-15f;

  /** From -1 for fully removed to 1 for fully added. */
  final SmoothedGrid change = SmoothedGrid.coarse();

  /** From 0 to 1. */
  final SmoothedGrid outOfPhase = SmoothedGrid.coarse();

  /** In the input. They add up to 1, or to 0 where the stems are not known. */
  final List<SmoothedGrid> stems = Stream.generate(SmoothedGrid::coarse).limit(STEMS).toList();

  private final SmoothedGrid before = SmoothedGrid.coarse();
  private final SmoothedGrid after = SmoothedGrid.coarse();

  /** What the settings' faders add does not count as added, so a raised stem keeps its colour. */
  void measure(PanSpectrum input, PanSpectrum output, Settings settings) {
    before.smooth(input.total(), 9, 4);
    after.smooth(output.total(), 9, 4);
    outOfPhase.smooth(output.correlation(), 9, 4);
    double[] boosts = new double[STEMS];
    for (int stem = 0; stem < STEMS; stem++) {
      stems.get(stem).smooth(input.stem(stem), 4, 1);
      Parameter gain = Parameters.STEMS.get(stem).gain();
      boosts[stem] = settings.isActive(gain) ? Math.max(0, settings.get(gain)) : 0;
    }
    for (int cell = 0; cell < change.cells.length; cell++) {
      float is = after.cells[cell] + TINY;
      double decibels = 20 * Math.log10(is / (before.cells[cell] + TINY));
      change.cells[cell] =
          ramp(decibels - shareOut(cell, boosts), UNNOTICED_DB, FULLY_ADDED_DB)
              - ramp(-decibels, UNNOTICED_DB, FULLY_REMOVED_DB);
      outOfPhase.cells[cell] =
          ramp(-outOfPhase.cells[cell] / is, OUT_OF_PHASE_FROM, OUT_OF_PHASE_FULLY);
    }
  }

  /**
   * Turns a cell's amplitudes into weights that favour the strongest stem, as an even blend of
   * colours is grey. Returns about how many decibels the faders can have added there.
   */
  private double shareOut(int cell, double[] boosts) {
    float total = TINY;
    for (SmoothedGrid stem : stems) {
      total += stem.cells[cell];
    }
    double boost = 0;
    float sum = TINY;
    for (int stem = 0; stem < STEMS; stem++) {
      float share = stems.get(stem).cells[cell] / total;
      boost += boosts[stem] * Math.min(1, 3 * share);
      stems.get(stem).cells[cell] = share * share * share;
      sum += share * share * share;
    }
    for (SmoothedGrid stem : stems) {
      stem.cells[cell] /= sum;
    }
    return boost;
  }

  private static float ramp(double value, double from, double to) {
    return (float) Math.max(0, Math.min(1, (value - from) / (to - from)));
  }
}
