package org.panlens.internal.informed.pack;

/** Turns the frames of a block into its payload. */
interface BlockEncoder {
  /** Takes two hops of each signal as a frame of the block, counted from 0. */
  void take(int frame, float[][] signals);

  /** Encodes the frames taken, in no more bytes than the budget if the codec can. */
  byte[] encode(int frames, long budget);
}
