package org.panlens.param;

/** The trade of delay against resolution. In the order of {@link Parameters#LATENCY}. */
public enum Latency {
  /** Short enough to play through. */
  LIVE,
  /** The best choice for most music. */
  STUDIO,
  /** Twice the frequency resolution, for sustained sounds. */
  FINE
}
