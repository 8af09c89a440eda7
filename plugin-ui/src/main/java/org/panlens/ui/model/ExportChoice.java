package org.panlens.ui.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How an export is written. Its name's extension chooses the kind of file.
 *
 * @param noClip whether the whole file is lowered just enough not to clip
 * @param ceiling the true peak, in dBTP, under which a limiter holds it
 */
public record ExportChoice(Depth depth, boolean dither, boolean noClip, OptionalDouble ceiling) {
  public static final ExportChoice USUAL =
      new ExportChoice(Depth.AS_INPUT, false, false, OptionalDouble.empty());

  /** The format of the samples. */
  public enum Depth {
    AS_INPUT,
    BITS_16,
    BITS_24,
    FLOAT
  }

  public ExportChoice withFormat(Depth newDepth, boolean newDither) {
    return new ExportChoice(newDepth, newDither, noClip, ceiling);
  }

  public ExportChoice withPeaks(boolean newNoClip, OptionalDouble newCeiling) {
    return new ExportChoice(depth, dither, newNoClip, newCeiling);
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
    return withFormat(suited, dither && suited != Depth.FLOAT && suits(extension, Depth.BITS_16));
  }
}
