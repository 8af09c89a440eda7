package org.panlens.audio.tags;

/** Where a kind of file keeps its tags. */
public enum TagFormat {
  WAV,
  AIFF,
  CAF,
  FLAC,
  OGG,
  /** ID3 before the frames. */
  MPEG,
  MP4,
  ASF,
  NONE
}
