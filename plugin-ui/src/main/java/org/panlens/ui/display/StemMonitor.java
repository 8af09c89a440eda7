package org.panlens.ui.display;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.internal.align.Misalignment;
import org.panlens.internal.analysis.NetworkStemLevels;
import org.panlens.internal.stems.StemLevels;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.link.EditorHost;
import org.panlens.param.Latency;

/**
 * The levels of the input's stems. They are the engine's while that runs the network; otherwise the
 * editor runs it.
 */
public final class StemMonitor {
  /** The host keeps the levels for no longer. */
  private static final double OLDEST_SECONDS = 0.25;

  private static final double ATTACK_SECONDS = 0.02;
  private static final double FALL_DB_PER_SECOND = 30;

  private final EditorHost host;
  private final FrameFormat format;
  private final StemLevels levels = new StemLevels();
  private final double[][] metered = new double[StemLevels.STEMS][2];
  private @Nullable NetworkStemLevels network;
  private String problem = "";
  private boolean available = true;

  StemMonitor(EditorHost host, double sampleRate) {
    this.host = host;
    format = FrameFormat.of(sampleRate, Latency.STUDIO);
  }

  /** A stem's RMS level in one channel, in dB, where a full-scale sine has 0. It falls slowly. */
  public double decibels(int stem, int channel) {
    return 10 * Math.log10(2 * metered[stem][channel]);
  }

  /** Why the engine or the editor could not load a network, or an empty string. */
  public String problem() {
    return host.networkProblem().isEmpty() ? problem : host.networkProblem();
  }

  /** False while the engine gives no levels and the editor's network could not load. */
  public boolean available() {
    return available;
  }

  /** The most samples that {@link #push} should take at a time. */
  int hop() {
    return format.hop();
  }

  /**
   * Takes the next samples, and returns the levels in the analysis frame that ends with them, or
   * null if there are no stems.
   *
   * @param later how many samples the host has given after these
   */
  @Nullable StemLevels push(
      float[] left, float[] right, int count, int later, Misalignment corrected) {
    int ago = (int) Math.min(later + format.size() / 2.0, OLDEST_SECONDS * format.sampleRate());
    if (!host.readStems(ago, levels)) {
      NetworkStemLevels own = network();
      if (own == null) {
        available = false;
        Arrays.stream(metered).forEach(channels -> Arrays.fill(channels, 0));
        return null;
      }
      own.push(left, right, count, corrected, levels);
    }
    available = true;
    meter(count / format.sampleRate());
    return levels;
  }

  private @Nullable NetworkStemLevels network() {
    if (network == null && problem.isEmpty()) {
      try {
        network = new NetworkStemLevels(format);
      } catch (PanlensException e) {
        problem = String.valueOf(e.getMessage());
      }
    }
    return network;
  }

  private void meter(double seconds) {
    double attack = 1 - Math.exp(-seconds / ATTACK_SECONDS);
    double fall = Math.pow(10, -FALL_DB_PER_SECOND * seconds / 10);
    for (int stem = 0; stem < StemLevels.STEMS; stem++) {
      for (int channel = 0; channel < 2; channel++) {
        double last = metered[stem][channel];
        double power = levels.power(stem, channel);
        metered[stem][channel] = Math.max(last * fall, last + attack * (power - last));
      }
    }
  }
}
