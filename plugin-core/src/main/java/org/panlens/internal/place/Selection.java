package org.panlens.internal.place;

import org.panlens.internal.stems.Stems;
import org.panlens.internal.stft.Frame;

/**
 * The sum of a set of stems, in which the zones that choose this set look for their parts. So a
 * narrow zone finds one singer among the voices alone.
 */
final class Selection {
  /** What a locator has found of each bin: see {@code Locator.locate}. */
  final float[] position;

  final float[] share;

  private Frame frame;
  private int set = -1;
  private long since;
  private long serial = Long.MIN_VALUE;

  Selection(Frame mix) {
    position = new float[mix.format().bins()];
    share = new float[mix.format().bins()];
    frame = mix;
  }

  Frame frame() {
    return frame;
  }

  /** -1 before the first frame. */
  int set() {
    return set;
  }

  /** Whether it has been updated for this frame. */
  boolean isCurrent(Frame mix) {
    return serial == mix.serial();
  }

  /** The serial of the first frame of the unbroken run in which it has held its set. */
  long since() {
    return since;
  }

  void update(Stems stems, int newSet) {
    long now = stems.mix().serial();
    if (newSet != set || now != serial + 1) {
      since = now;
    }
    set = newSet;
    serial = now;
    frame = stems.sum(set);
  }
}
