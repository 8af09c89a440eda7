package org.panlens.ui.picture;

import static org.lwjgl.stb.STBTruetype.stbtt_FreeBitmap;
import static org.lwjgl.stb.STBTruetype.stbtt_GetCodepointBitmapSubpixel;
import static org.lwjgl.stb.STBTruetype.stbtt_GetCodepointHMetrics;
import static org.lwjgl.stb.STBTruetype.stbtt_InitFont;
import static org.lwjgl.stb.STBTruetype.stbtt_ScaleForMappingEmToPixels;

import java.nio.ByteBuffer;
import org.lwjgl.stb.STBTTFontinfo;
import org.panlens.ui.draw.Face;

/** Turns text into pixels with stb_truetype. Sizes are those of the em square. */
final class Glyphs {
  @SuppressWarnings({"FieldCanBeLocal", "UnusedVariable"}) // The font info points into it.
  private final ByteBuffer file;

  private final STBTTFontinfo font = STBTTFontinfo.create();

  /** Takes how much, from 0 to 1, text covers a pixel, counted from the start of its baseline. */
  interface Coverage {
    void cover(int across, int down, double share);
  }

  Glyphs(Face face) {
    file = face.load();
    stbtt_InitFont(font, file);
  }

  double width(String text, double size) {
    return text.codePoints().map(this::advance).sum() * (double) unit(size);
  }

  void draw(String text, double size, Coverage coverage) {
    float unit = unit(size);
    float pen = 0;
    int[] width = new int[1];
    int[] height = new int[1];
    int[] left = new int[1];
    int[] top = new int[1];
    for (int character : text.codePoints().toArray()) {
      ByteBuffer cover =
          stbtt_GetCodepointBitmapSubpixel(
              font, unit, unit, pen % 1, 0, character, width, height, left, top);
      if (cover != null) {
        for (int i = 0; i < width[0] * height[0]; i++) {
          double share = Byte.toUnsignedInt(cover.get(i)) / 255.0;
          coverage.cover((int) pen + left[0] + i % width[0], top[0] + i / width[0], share);
        }
        stbtt_FreeBitmap(cover);
      }
      pen += advance(character) * unit;
    }
  }

  private float unit(double size) {
    return stbtt_ScaleForMappingEmToPixels(font, (float) size);
  }

  private int advance(int character) {
    int[] advance = new int[1];
    stbtt_GetCodepointHMetrics(font, character, advance, null);
    return advance[0];
  }
}
