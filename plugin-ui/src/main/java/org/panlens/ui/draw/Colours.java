package org.panlens.ui.draw;

/** Arithmetic on ARGB colours. */
public final class Colours {
  private Colours() {}

  /** The colour with its opacity multiplied by a factor from 0 to 1. */
  public static int fade(int colour, double factor) {
    return (int) Math.round((colour >>> 24) * factor) << 24 | (colour & 0xFFFFFF);
  }

  /** The colour a share, from 0 to 1, of the way from one to another. */
  public static int mix(int from, int to, double share) {
    return mix256(from, to, (int) (share * 256));
  }

  /** As {@link #mix}, with the share in 256ths. It works on two channels at a time. */
  public static int mix256(int from, int to, int share) {
    int rest = 256 - share;
    int redBlue = ((from & 0xFF00FF) * rest + (to & 0xFF00FF) * share) >>> 8;
    int alphaGreen = ((from >>> 8) & 0xFF00FF) * rest + ((to >>> 8) & 0xFF00FF) * share;
    return (alphaGreen & 0xFF00FF00) | (redBlue & 0xFF00FF);
  }
}
