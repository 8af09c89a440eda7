package org.panlens.internal.stems;

import org.panlens.internal.stft.Spectrum;

/** What finds the stems of one stream of frames. Once built, it allocates nothing. */
public interface StemSplitter {
  /** How many stems there are, the last one included. */
  int count();

  /** Writes the current frame's stems but for the last, which is whatever they leave of the mix. */
  void split(Spectrum[] stems);
}
