package org.panlens.internal.method;

import org.panlens.internal.stft.Frame;

/** A method that gives each bin one position. A zone's part is then a mask over the mix. */
public interface Locator {
  /**
   * Places every bin of the frame.
   *
   * @param position receives -100 to 100
   * @param share receives how much of the bin, 0 to 1, is a source there; the remainder is rest
   */
  void locate(Frame frame, float[] position, float[] share);
}
