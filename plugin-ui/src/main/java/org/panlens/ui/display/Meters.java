package org.panlens.ui.display;

import org.panlens.internal.analysis.LevelMeter;
import org.panlens.param.Settings;

/** The levels of the input and the output, and how much louder the one is than the other. */
public final class Meters {
  /**
   * After an edit the match looks back this far, and then ever further, so that it comes to rest.
   */
  private static final double SHORTEST_SECONDS = 0.3;

  private static final double LONGEST_SECONDS = 10;

  /** The weighted power of -70 LUFS. A pause must not wear the match down. */
  private static final double GATE = 1.2e-7;

  private double sampleRate = 48_000;
  private LevelMeter input = new LevelMeter(sampleRate);
  private LevelMeter output = new LevelMeter(sampleRate);
  private Settings settings = Settings.DEFAULTS;
  private double sinceEdit;
  private double inputPower;
  private double outputPower;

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

  public void resetPeaks() {
    input.resetPeak();
    output.resetPeak();
  }

  boolean areAtRest() {
    return input.isAtRest() && output.isAtRest();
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
}
