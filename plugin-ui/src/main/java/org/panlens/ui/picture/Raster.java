package org.panlens.ui.picture;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Face;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Pixels;
import org.panlens.ui.draw.Surface;

/** A surface that the processor draws into an image. */
final class Raster implements Surface {
  private final Pixels pixels;
  private final double scale;
  private final Map<Face, Glyphs> glyphs = new EnumMap<>(Face.class);

  /** A raster of a size in logical pixels, with so many physical pixels to each. */
  Raster(int width, int height, int scale, int background) {
    this.pixels = new Pixels(width * scale, height * scale);
    this.scale = scale;
    Arrays.fill(pixels.argb(), background);
  }

  Pixels pixels() {
    return pixels;
  }

  @Override
  public void fill(Box box, int colour) {
    for (int y = physical(box.y()); y < physical(box.bottom()); y++) {
      for (int x = physical(box.x()); x < physical(box.right()); x++) {
        blend(x, y, colour, 1);
      }
    }
  }

  @Override
  public void image(Pixels image, Box box) {
    for (int y = physical(box.y()); y < physical(box.bottom()); y++) {
      double row = ((y + 0.5) / scale - box.y()) / box.height() * image.height() - 0.5;
      for (int x = physical(box.x()); x < physical(box.right()); x++) {
        double column = ((x + 0.5) / scale - box.x()) / box.width() * image.width() - 0.5;
        blend(x, y, sample(image, Math.max(0, column), Math.max(0, row)), 1);
      }
    }
  }

  @Override
  public void area(Box box, float[] heights, int topColour, int bottomColour) {
    int top = physical(box.y());
    int bottom = physical(box.bottom());
    for (int x = physical(box.x()); x < physical(box.right()); x++) {
      double at = Math.max(0, (x + 0.5) / scale - box.x()) / box.width() * (heights.length - 1);
      int before = Math.min((int) at, heights.length - 2);
      double height = heights[before] + (at - before) * (heights[before + 1] - heights[before]);
      double edge = bottom - Math.min(1, height) * (bottom - top);
      for (int y = (int) edge; y < bottom; y++) {
        int colour = Colours.mix(topColour, bottomColour, (double) (y - top) / (bottom - top));
        blend(x, y, colour, Math.min(1, y + 1 - edge));
      }
    }
  }

  @Override
  public void text(String text, double x, double y, Font font, Align align, int colour) {
    int left = physical(x - textWidth(text, font) * align.share());
    int baseline = physical(font.baseline(y));
    glyphsOf(font)
        .draw(
            text,
            font.size() * scale,
            (across, down, cover) -> blend(left + across, baseline + down, colour, cover));
  }

  @Override
  public double textWidth(String text, Font font) {
    return glyphsOf(font).width(text, font.size());
  }

  private Glyphs glyphsOf(Font font) {
    return glyphs.computeIfAbsent(font.face(), Glyphs::new);
  }

  private int physical(double length) {
    return (int) Math.round(length * scale);
  }

  private static int sample(Pixels image, double column, double row) {
    int[] argb = image.argb();
    int left = (int) column;
    int right = Math.min(left + 1, image.width() - 1);
    int above = ((int) row) * image.width();
    int below = Math.min((int) row + 1, image.height() - 1) * image.width();
    return Colours.mix(
        Colours.mix(argb[above + left], argb[above + right], column - left),
        Colours.mix(argb[below + left], argb[below + right], column - left),
        row - Math.floor(row));
  }

  private void blend(int x, int y, int colour, double cover) {
    if (x >= 0 && x < pixels.width() && y >= 0 && y < pixels.height()) {
      int[] argb = pixels.argb();
      int at = y * pixels.width() + x;
      argb[at] = Colours.mix(argb[at], colour | 0xFF000000, cover * (colour >>> 24) / 255);
    }
  }
}
