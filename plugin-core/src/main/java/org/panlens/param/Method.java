package org.panlens.param;

/** What decides which part of the mix lies in a zone. In the order of {@link Parameters#METHOD}. */
public enum Method {
  /** A smooth mask over each bin's position. */
  SIGMOID,
  /** The depth of the null where one channel cancels the other. */
  ADRESS,
  /** A trained filter that also cancels the zone's neighbours. */
  FOCUS,
  /** The stems' own spectra, from a side file. */
  INFORMED
}
