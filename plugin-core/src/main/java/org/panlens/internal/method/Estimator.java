package org.panlens.internal.method;

import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.Spectrum;

/**
 * A method that can split a bin between sources, and so estimates each zone's part outright. All of
 * it runs on the audio thread.
 */
public interface Estimator {
  /** Forgets the past: the transport jumped, or the method has just been chosen. */
  void reset();

  /** Sees each frame first, for as long as the method is chosen, also while no zone acts. */
  void listen(Frame frame);

  /** False while it cannot separate this frame, which then passes as it is. */
  default boolean ready() {
    return true;
  }

  /** Writes all bins of the zone's part, before its limits and filters. Only if the zone acts. */
  void estimate(Frame frame, Zone zone, Spectrum part);

  /**
   * Writes how much of the part just estimated comes from some of the frame's stems, whose sum is
   * given. A method that has no use for stems is never asked.
   */
  default void estimateWithin(Spectrum stems, Zone zone, Spectrum part) {
    part.clear();
  }

  /**
   * Says how much of the part just estimated another zone takes too, so that the two can share it.
   *
   * @param claim receives 0 to 1 for each bin
   * @return false if the rival takes none of it; {@code claim} is then not read
   */
  boolean contest(Zone zone, Spectrum part, Zone rival, float[] claim);
}
