package org.panlens.internal.informed.separate;

/** What the last frames say of whether the mix is the side file's. */
public enum MatchState {
  /** Nothing has been heard that could decide it. */
  UNDECIDED,
  MATCH,
  MISMATCH,
  /** The frame lies wholly before or after the song. */
  OUTSIDE
}
