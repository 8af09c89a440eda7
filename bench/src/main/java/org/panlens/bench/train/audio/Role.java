package org.panlens.bench.train.audio;

/** What a stem does in its song. */
public enum Role {
  DRUMS,
  PERCUSSION,
  BASS,
  CHORDS,
  ARPEGGIO,
  LEAD,
  VOICE
}
