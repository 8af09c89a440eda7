package org.panlens.audio;

/**
 * What to read from a file with several sound tracks, or with more than two channels.
 *
 * @param downmix whether more than two channels are folded to stereo, rather than refused
 * @param track which sound track, counted from 1; 0 for the file's default
 */
public record ReadOptions(boolean downmix, int track) {
  public static final ReadOptions DEFAULT = new ReadOptions(false, 0);
}
