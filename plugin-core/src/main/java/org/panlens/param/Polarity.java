package org.panlens.param;

/** The values of {@link Parameters#ALIGN_POLARITY}: which channel of the input is inverted. */
public enum Polarity {
  NORMAL,
  RIGHT_INVERTED,
  LEFT_INVERTED
}
