package org.panlens.ui.window;

import static org.lwjgl.nanovg.NanoVG.NVG_CW;
import static org.lwjgl.nanovg.NanoVG.NVG_LIGHTER;
import static org.lwjgl.nanovg.NanoVG.NVG_ROUND;
import static org.lwjgl.nanovg.NanoVG.NVG_SOURCE_OVER;
import static org.lwjgl.nanovg.NanoVG.nvgArc;
import static org.lwjgl.nanovg.NanoVG.nvgBeginFrame;
import static org.lwjgl.nanovg.NanoVG.nvgBeginPath;
import static org.lwjgl.nanovg.NanoVG.nvgBoxGradient;
import static org.lwjgl.nanovg.NanoVG.nvgCreateFontMem;
import static org.lwjgl.nanovg.NanoVG.nvgEndFrame;
import static org.lwjgl.nanovg.NanoVG.nvgFill;
import static org.lwjgl.nanovg.NanoVG.nvgFillColor;
import static org.lwjgl.nanovg.NanoVG.nvgFillPaint;
import static org.lwjgl.nanovg.NanoVG.nvgFontFace;
import static org.lwjgl.nanovg.NanoVG.nvgFontSize;
import static org.lwjgl.nanovg.NanoVG.nvgGlobalAlpha;
import static org.lwjgl.nanovg.NanoVG.nvgGlobalCompositeOperation;
import static org.lwjgl.nanovg.NanoVG.nvgLineCap;
import static org.lwjgl.nanovg.NanoVG.nvgLineJoin;
import static org.lwjgl.nanovg.NanoVG.nvgLineTo;
import static org.lwjgl.nanovg.NanoVG.nvgLinearGradient;
import static org.lwjgl.nanovg.NanoVG.nvgMoveTo;
import static org.lwjgl.nanovg.NanoVG.nvgRoundedRectVarying;
import static org.lwjgl.nanovg.NanoVG.nvgScissor;
import static org.lwjgl.nanovg.NanoVG.nvgStroke;
import static org.lwjgl.nanovg.NanoVG.nvgStrokeColor;
import static org.lwjgl.nanovg.NanoVG.nvgStrokeWidth;
import static org.lwjgl.nanovg.NanoVG.nvgText;
import static org.lwjgl.nanovg.NanoVG.nvgTextBounds;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.nanovg.NVGColor;
import org.lwjgl.nanovg.NVGPaint;
import org.lwjgl.nanovg.NanoVGGL2;
import org.lwjgl.system.MemoryUtil;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Face;
import org.panlens.ui.draw.Font;

/** NanoVG in the editor's own types. Each shape starts a path, which is then filled or stroked. */
final class NanoVg implements AutoCloseable {
  private static final int SHADOW = 0xA0000000;

  private final long vg = NanoVGGL2.nvgCreate(NanoVGGL2.NVG_ANTIALIAS);
  private final List<ByteBuffer> fontFiles = new ArrayList<>();
  private final NVGColor first = NVGColor.create();
  private final NVGColor second = NVGColor.create();
  private final NVGPaint paint = NVGPaint.create();

  NanoVg() {
    if (vg == MemoryUtil.NULL) {
      throw new NoWindowException("this OpenGL driver cannot run the editor's shaders");
    }
    for (Face face : Face.values()) {
      ByteBuffer file = face.load();
      fontFiles.add(file);
      nvgCreateFontMem(vg, face.name(), file, false);
    }
  }

  void begin(Box window, double scale) {
    nvgBeginFrame(vg, (float) window.width(), (float) window.height(), (float) scale);
    nvgLineCap(vg, NVG_ROUND);
    nvgLineJoin(vg, NVG_ROUND);
  }

  /** Draws what has been queued. More may follow in the same picture. */
  void flush() {
    nvgEndFrame(vg);
  }

  void use(DrawState state) {
    Box clip = state.clip();
    nvgScissor(vg, (float) clip.x(), (float) clip.y(), (float) clip.width(), (float) clip.height());
    nvgGlobalAlpha(vg, (float) state.opacity());
    nvgGlobalCompositeOperation(vg, state.additive() ? NVG_LIGHTER : NVG_SOURCE_OVER);
  }

  NanoVg rounded(Box box, double topRadius, double bottomRadius) {
    float x = (float) box.x();
    float y = (float) box.y();
    float top = (float) topRadius;
    float bottom = (float) bottomRadius;
    nvgBeginPath(vg);
    nvgRoundedRectVarying(
        vg, x, y, (float) box.width(), (float) box.height(), top, top, bottom, bottom);
    return this;
  }

  /** Angles are radians, clockwise from straight up. */
  NanoVg arc(double x, double y, double radius, double from, double to) {
    float start = (float) (Math.min(from, to) - Math.PI / 2);
    float end = (float) (Math.max(from, to) - Math.PI / 2);
    nvgBeginPath(vg);
    nvgArc(vg, (float) x, (float) y, (float) radius, start, end, NVG_CW);
    return this;
  }

  NanoVg path(double[] points) {
    nvgBeginPath(vg);
    nvgMoveTo(vg, (float) points[0], (float) points[1]);
    for (int i = 2; i < points.length; i += 2) {
      nvgLineTo(vg, (float) points[i], (float) points[i + 1]);
    }
    return this;
  }

  void fill(int colour) {
    nvgFillColor(vg, colour(colour, first));
    nvgFill(vg);
  }

  /** Fills with a gradient from a box's top to its bottom. */
  void fill(Box box, int topColour, int bottomColour) {
    float top = (float) box.y();
    float bottom = (float) box.bottom();
    nvgLinearGradient(
        vg, 0, top, 0, bottom, colour(topColour, first), colour(bottomColour, second), paint);
    nvgFillPaint(vg, paint);
    nvgFill(vg);
  }

  /** Fills with the shadow of a rounded box. */
  void shade(Box caster, double radius, double spread) {
    nvgBoxGradient(
        vg,
        (float) caster.x(),
        (float) caster.y(),
        (float) caster.width(),
        (float) caster.height(),
        (float) radius,
        (float) spread,
        colour(SHADOW, first),
        colour(0, second),
        paint);
    nvgFillPaint(vg, paint);
    nvgFill(vg);
  }

  void stroke(double thickness, int colour) {
    nvgStrokeWidth(vg, (float) thickness);
    nvgStrokeColor(vg, colour(colour, first));
    nvgStroke(vg);
  }

  void text(String text, double left, double baseline, Font font, int colour) {
    choose(font);
    nvgFillColor(vg, colour(colour, first));
    nvgText(vg, (float) left, (float) baseline, text);
  }

  double textWidth(String text, Font font) {
    choose(font);
    return nvgTextBounds(vg, 0, 0, text, (FloatBuffer) null);
  }

  @Override
  public void close() {
    NanoVGGL2.nvgDelete(vg);
    fontFiles.clear();
  }

  private void choose(Font font) {
    nvgFontFace(vg, font.face().name());
    nvgFontSize(vg, (float) font.size());
  }

  private static NVGColor colour(int argb, NVGColor into) {
    return into.r((argb >> 16 & 0xFF) / 255f)
        .g((argb >> 8 & 0xFF) / 255f)
        .b((argb & 0xFF) / 255f)
        .a((argb >>> 24) / 255f);
  }
}
