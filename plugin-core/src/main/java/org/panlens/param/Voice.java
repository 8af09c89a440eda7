package org.panlens.param;

/**
 * The values of {@link ZoneParameters#voice()}, and of the other {@link ZoneParameters#stems()}.
 */
public enum Voice {
  /** The zone takes this stem, unless another is marked {@link #ONLY}. */
  ANY,
  /** It takes just this stem, and the others so marked. */
  ONLY,
  /** It leaves this stem out. */
  WITHOUT
}
