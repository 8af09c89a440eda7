package org.panlens.audio;

/**
 * What to take of a file that holds more than Panlens does.
 *
 * @param downmix whether more than two channels are folded to stereo, rather than refused
 * @param track which sound track, counted from 1; 0 for the file's default
 */
public record ReadOptions(boolean downmix, int track) {
  public static final ReadOptions DEFAULT = new ReadOptions(false, 0);
}
