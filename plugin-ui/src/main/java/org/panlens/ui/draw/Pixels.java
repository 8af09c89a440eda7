package org.panlens.ui.draw;

/** An image that changes in place. A canvas keeps one texture for each that it has drawn. */
public final class Pixels {
  private final int width;
  private final int height;
  private final int[] argb;
  private int revision;

  public Pixels(int width, int height) {
    this.width = width;
    this.height = height;
    this.argb = new int[width * height];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The colours themselves, row by row from the top. Call {@link #changed} after writing. */
  public int[] argb() {
    return argb;
  }

  public void changed() {
    revision++;
  }

  /** A number that differs whenever the colours may. */
  public int revision() {
    return revision;
  }
}
