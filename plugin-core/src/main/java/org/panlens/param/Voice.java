package org.panlens.param;

/**
 * The values of {@link ZoneParameters#voice()}: which of the sounds that lie in a zone it takes.
 */
public enum Voice {
  /** All of them. */
  ANY,
  /** Just the singing and speech. */
  ONLY,
  /** All but the singing and speech. */
  WITHOUT
}
