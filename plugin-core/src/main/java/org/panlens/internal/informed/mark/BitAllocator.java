package org.panlens.internal.informed.mark;

import java.util.Arrays;
import org.panlens.internal.informed.signal.SlidingWindow;

/** Gives each band of a frame as many bits as the music there hides. */
final class BitAllocator {
  /** A frame's mark is at least 46 dB under the quieter half of the frame. */
  private static final double LOUDEST = Math.pow(10, -4.6);

  private final MaskingThreshold masking;
  private final double[][] thresholds;
  private final double[] allowed = new double[WatermarkFrame.SLOTS];
  private double budget;

  BitAllocator(int sampleRate) {
    masking = new MaskingThreshold(sampleRate, WatermarkFrame.LINES);
    thresholds = new double[2][masking.bands()];
  }

  /** Measures a frame that has been analysed from this window. */
  void measure(SlidingWindow window, WatermarkFrame frame) {
    double energy = Math.min(energy(window, 0), energy(window, WatermarkFrame.LINES));
    budget = LOUDEST * energy / WatermarkFrame.BAND - 2 * WatermarkFrame.noise(1);
    masking.thresholds(frame.lines[0], thresholds[0]);
    masking.thresholds(frame.lines[1], thresholds[1]);
    for (int slot = 0; slot < allowed.length; slot++) {
      int start = WatermarkFrame.start(slot);
      allowed[slot] = Double.POSITIVE_INFINITY;
      for (int band = 0; band < masking.bands(); band++) {
        if (masking.edge(band) < start + WatermarkFrame.BAND && masking.edge(band + 1) > start) {
          allowed[slot] = Math.min(allowed[slot], thresholds[WatermarkFrame.channel(slot)][band]);
        }
      }
    }
  }

  /** Writes each slot's bits, for a mark at least so many decibels under the masking threshold. */
  void allocate(int margin, int[] bits) {
    double factor = Math.pow(10, -margin / 10.0);
    double left = budget;
    Arrays.fill(bits, 0);
    // Each further bit of a line costs four times the noise, so every slot gets its first one
    // first.
    for (int count = 1; count <= WatermarkFrame.MOST_BITS; count++) {
      double cost = WatermarkFrame.noise(count) - WatermarkFrame.noise(count - 1);
      for (int slot = 0; slot < bits.length && cost <= left; slot++) {
        if (bits[slot] == count - 1 && WatermarkFrame.noise(count) <= factor * allowed[slot]) {
          bits[slot] = count;
          left -= cost;
        }
      }
    }
  }

  private static double energy(SlidingWindow window, int from) {
    double sum = 0;
    for (int n = from; n < from + WatermarkFrame.LINES; n++) {
      sum += (double) window.left[n] * window.left[n] + (double) window.right[n] * window.right[n];
    }
    return sum;
  }
}
