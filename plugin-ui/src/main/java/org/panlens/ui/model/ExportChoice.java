package org.panlens.ui.model;

import java.util.List;

/**
 * How an export is written. Its name's extension chooses the kind of file.
 *
 * @param noClip whether the whole file is lowered just enough not to clip
 */
public record ExportChoice(Depth depth, boolean dither, boolean noClip) {
  public static final ExportChoice USUAL = new ExportChoice(Depth.AS_INPUT, false, false);

  /** The format of the samples. */
  public enum Depth {
    AS_INPUT,
    BITS_16,
    BITS_24,
    FLOAT
  }

  /** Whether a kind of file, named by its extension, can have a depth. */
  public static boolean suits(String extension, Depth depth) {
    boolean lossy = List.of("mp3", "ogg", "opus").contains(extension);
    boolean integers = List.of("flac", "m4a").contains(extension);
    return depth == Depth.AS_INPUT || !(lossy || (integers && depth == Depth.FLOAT));
  }

  /** This, less what a kind of file has no use for. */
  public ExportChoice forKind(String extension) {
    Depth suited = suits(extension, depth) ? depth : Depth.AS_INPUT;
    return new ExportChoice(
        suited, dither && suited != Depth.FLOAT && suits(extension, Depth.BITS_16), noClip);
  }
}
