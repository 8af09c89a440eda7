package org.panlens.ui.display;

import java.util.OptionalDouble;
import org.panlens.internal.analysis.LevelMeter;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;

/**
 * The levels of the input and the output, how much louder the one is, and the output's correlation.
 */
public final class Meters {
  /**
   * After an edit the match looks back this far, and then ever further, so that it comes to rest.
   */
  private static final double SHORTEST_SECONDS = 0.3;

  private static final double LONGEST_SECONDS = 10;

  /** The weighted power of -70 LUFS. A pause must not wear the match down. */
  private static final double GATE = 1.2e-7;

  private static final double CORRELATION_SECONDS = 0.4;
  private static final double REDUCTION_FALL_DB_PER_SECOND = 12;

  private double sampleRate = 48_000;
  private LevelMeter input = new LevelMeter(sampleRate);
  private LevelMeter output = new LevelMeter(sampleRate);
  private Settings settings = Settings.DEFAULTS;
  private double sinceEdit;
  private double inputPower;
  private double outputPower;
  private final double[] reductions = new double[Parameters.ZONES];
  private double leftPower;
  private double rightPower;
  private double crossPower;

  public LevelMeter input() {
    return input;
  }

  public LevelMeter output() {
    return output;
  }

  /** The output's loudness over the input's, in decibels; 0 until something has been heard. */
  public double louderBy() {
    return inputPower > 0 ? 10 * Math.log10(outputPower / inputPower) : 0;
  }

  /** Of the output's channels, from -1 to 1, and 0 if one is silent. Empty in silence. */
  public OptionalDouble correlation() {
    if (leftPower + rightPower < GATE) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(crossPower / Math.sqrt(leftPower * rightPower + Double.MIN_NORMAL));
  }

  /** The decibels that Tame takes off a zone. It falls slowly, so that a short dip can be read. */
  public double reduction(int zone) {
    return reductions[zone];
  }

  void followReductions(EditorHost host, double seconds) {
    for (int zone = 0; zone < Parameters.ZONES; zone++) {
      double fallen = reductions[zone] - REDUCTION_FALL_DB_PER_SECOND * seconds;
      reductions[zone] = Math.max(host.reduction(zone), Math.max(0, fallen));
    }
  }

  public void resetPeaks() {
    input.resetPeak();
    output.resetPeak();
  }

  boolean areAtRest() {
    return input.isAtRest() && output.isAtRest() && correlation().isEmpty();
  }

  void restart(double rate) {
    sampleRate = rate;
    input = new LevelMeter(rate);
    output = new LevelMeter(rate);
  }

  /** Takes input left and right, and output left and right. */
  void push(float[][] heard, int count, Settings now) {
    double in = input.push(heard[0], heard[1], count) / count;
    double out = output.push(heard[2], heard[3], count) / count;
    correlate(heard[2], heard[3], count);
    sinceEdit = now.equals(settings) ? sinceEdit : 0;
    settings = now;
    if (in > GATE) {
      double seconds = count / sampleRate;
      double keep =
          Math.exp(-seconds / Math.min(LONGEST_SECONDS, SHORTEST_SECONDS + sinceEdit / 3));
      sinceEdit += seconds;
      inputPower = keep * inputPower + (1 - keep) * in;
      outputPower = keep * outputPower + (1 - keep) * out;
    }
  }

  private void correlate(float[] left, float[] right, int count) {
    double weight = 1 / (CORRELATION_SECONDS * sampleRate);
    for (int n = 0; n < count; n++) {
      if (Float.isFinite(left[n]) && Float.isFinite(right[n])) {
        leftPower += weight * ((double) left[n] * left[n] - leftPower);
        rightPower += weight * ((double) right[n] * right[n] - rightPower);
        crossPower += weight * ((double) left[n] * right[n] - crossPower);
      }
    }
  }
}
