package org.panlens.ui.window;

import static org.lwjgl.nanovg.NanoVG.NVG_CW;
import static org.lwjgl.nanovg.NanoVG.NVG_LIGHTER;
import static org.lwjgl.nanovg.NanoVG.NVG_ROUND;
import static org.lwjgl.nanovg.NanoVG.nvgArc;
import static org.lwjgl.nanovg.NanoVG.nvgBeginFrame;
import static org.lwjgl.nanovg.NanoVG.nvgBeginPath;
import static org.lwjgl.nanovg.NanoVG.nvgBoxGradient;
import static org.lwjgl.nanovg.NanoVG.nvgCircle;
import static org.lwjgl.nanovg.NanoVG.nvgCreateFontMem;
import static org.lwjgl.nanovg.NanoVG.nvgEndFrame;
import static org.lwjgl.nanovg.NanoVG.nvgFill;
import static org.lwjgl.nanovg.NanoVG.nvgFillColor;
import static org.lwjgl.nanovg.NanoVG.nvgFillPaint;
import static org.lwjgl.nanovg.NanoVG.nvgFontFace;
import static org.lwjgl.nanovg.NanoVG.nvgFontSize;
import static org.lwjgl.nanovg.NanoVG.nvgGlobalAlpha;
import static org.lwjgl.nanovg.NanoVG.nvgGlobalCompositeOperation;
import static org.lwjgl.nanovg.NanoVG.nvgImagePattern;
import static org.lwjgl.nanovg.NanoVG.nvgIntersectScissor;
import static org.lwjgl.nanovg.NanoVG.nvgLineCap;
import static org.lwjgl.nanovg.NanoVG.nvgLineJoin;
import static org.lwjgl.nanovg.NanoVG.nvgLineTo;
import static org.lwjgl.nanovg.NanoVG.nvgLinearGradient;
import static org.lwjgl.nanovg.NanoVG.nvgMoveTo;
import static org.lwjgl.nanovg.NanoVG.nvgRect;
import static org.lwjgl.nanovg.NanoVG.nvgRestore;
import static org.lwjgl.nanovg.NanoVG.nvgRoundedRect;
import static org.lwjgl.nanovg.NanoVG.nvgSave;
import static org.lwjgl.nanovg.NanoVG.nvgStroke;
import static org.lwjgl.nanovg.NanoVG.nvgStrokeColor;
import static org.lwjgl.nanovg.NanoVG.nvgStrokeWidth;
import static org.lwjgl.nanovg.NanoVG.nvgText;
import static org.lwjgl.nanovg.NanoVG.nvgTextBounds;
import static org.lwjgl.opengl.GL11C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.glClear;
import static org.lwjgl.opengl.GL11C.glClearColor;
import static org.lwjgl.opengl.GL11C.glViewport;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lwjgl.nanovg.NVGColor;
import org.lwjgl.nanovg.NVGPaint;
import org.lwjgl.nanovg.NanoVGGL2;
import org.lwjgl.system.MemoryUtil;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Face;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Pixels;
import org.panlens.ui.draw.Theme;

/** Draws with NanoVG on the current OpenGL context. */
final class NanoVgCanvas implements Canvas, AutoCloseable {
  private final long vg;
  private final Textures textures;
  private final List<ByteBuffer> fontFiles = new ArrayList<>();
  private final NVGColor first = NVGColor.create();
  private final NVGColor second = NVGColor.create();
  private final NVGPaint paint = NVGPaint.create();
  private double scale = 1;

  NanoVgCanvas() {
    vg = NanoVGGL2.nvgCreate(NanoVGGL2.NVG_ANTIALIAS);
    if (vg == MemoryUtil.NULL) {
      throw new NoWindowException("this OpenGL driver cannot run the editor's shaders");
    }
    textures = new Textures(vg);
    for (Face face : Face.values()) {
      ByteBuffer file = face.load();
      fontFiles.add(file);
      nvgCreateFontMem(vg, face.name(), file, false);
    }
  }

  /** Draws one picture of a size in physical pixels. */
  void frame(int width, int height, double pixelsPerUnit, Consumer<Canvas> drawing) {
    scale = pixelsPerUnit;
    glViewport(0, 0, width, height);
    colour(Theme.WINDOW, first);
    glClearColor(first.r(), first.g(), first.b(), 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    nvgBeginFrame(vg, (float) (width / scale), (float) (height / scale), (float) scale);
    nvgLineCap(vg, NVG_ROUND);
    nvgLineJoin(vg, NVG_ROUND);
    drawing.accept(this);
    nvgEndFrame(vg);
  }

  @Override
  public void fill(Box box, int colour) {
    float x = snap(box.x());
    float y = snap(box.y());
    float least = (float) (1 / scale);
    nvgBeginPath(vg);
    nvgRect(vg, x, y, Math.max(least, snap(box.width())), Math.max(least, snap(box.height())));
    fillPath(colour);
  }

  @Override
  public void image(Pixels image, Box box) {
    float x = (float) box.x();
    float y = (float) box.y();
    float width = (float) box.width();
    float height = (float) box.height();
    nvgBeginPath(vg);
    nvgRect(vg, x, y, width, height);
    nvgFillPaint(vg, nvgImagePattern(vg, x, y, width, height, 0, textures.of(image), 1, paint));
    nvgFill(vg);
  }

  @Override
  public void area(Box box, float[] heights, int topColour, int bottomColour) {
    nvgBeginPath(vg);
    // The floor lies a little under the box, and is cut off: smoothing would leave a hairline.
    float floor = (float) box.bottom() + 2;
    nvgMoveTo(vg, (float) box.x(), floor);
    for (int i = 0; i < heights.length; i++) {
      double x = box.x() + box.width() * i / (heights.length - 1);
      nvgLineTo(
          vg,
          (float) x,
          heights[i] > 0 ? (float) (box.bottom() - box.height() * heights[i]) : floor - 1);
    }
    nvgLineTo(vg, (float) box.right(), floor);

    clipped(box, () -> fillPath(box, topColour, bottomColour));
  }

  @Override
  public void text(String text, double x, double y, Font font, Align align, int colour) {
    double left = align == Align.LEFT ? x : x - textWidth(text, font) * align.share();
    choose(font);
    nvgFillColor(vg, colour(colour, first));
    nvgText(vg, snap(left), snap(font.baseline(y)), text);
  }

  @Override
  public double textWidth(String text, Font font) {
    choose(font);
    return nvgTextBounds(vg, 0, 0, text, (FloatBuffer) null);
  }

  @Override
  public void rounded(Box box, double radius, int topColour, int bottomColour) {
    nvgBeginPath(vg);
    addRounded(box, radius, 0);
    fillPath(box, topColour, bottomColour);
  }

  @Override
  public void disc(double x, double y, double radius, int colour) {
    nvgBeginPath(vg);
    nvgCircle(vg, (float) x, (float) y, (float) radius);
    fillPath(colour);
  }

  @Override
  public void outline(Box box, double radius, double thickness, int colour) {
    nvgBeginPath(vg);
    addRounded(box, radius, thickness / 2);
    strokePath(thickness, colour);
  }

  @Override
  public void shadow(Box box, double radius, double spread) {
    nvgBoxGradient(
        vg,
        (float) box.x(),
        (float) (box.y() + spread / 4),
        (float) box.width(),
        (float) box.height(),
        (float) radius,
        (float) spread,
        colour(0xA0000000, first),
        colour(0, second),
        paint);
    nvgBeginPath(vg);
    addRounded(box, 0, -spread);
    nvgFillPaint(vg, paint);
    nvgFill(vg);
  }

  @Override
  public void arc(
      double x, double y, double radius, double from, double to, double thickness, int colour) {
    float start = (float) (Math.min(from, to) - Math.PI / 2);
    float end = (float) (Math.max(from, to) - Math.PI / 2);
    nvgBeginPath(vg);
    nvgArc(vg, (float) x, (float) y, (float) radius, start, end, NVG_CW);
    strokePath(thickness, colour);
  }

  @Override
  public void line(double thickness, int colour, double... points) {
    tracePath(points);
    strokePath(thickness, colour);
  }

  @Override
  public void polygon(int colour, double... points) {
    tracePath(points);
    fillPath(colour);
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    nvgSave(vg);
    nvgIntersectScissor(
        vg, (float) box.x(), (float) box.y(), (float) box.width(), (float) box.height());
    drawing.run();
    nvgRestore(vg);
  }

  @Override
  public void added(Runnable drawing) {
    nvgSave(vg);
    nvgGlobalCompositeOperation(vg, NVG_LIGHTER);
    drawing.run();
    nvgRestore(vg);
  }

  @Override
  public void faded(double opacity, Runnable drawing) {
    nvgSave(vg);
    nvgGlobalAlpha(vg, (float) opacity);
    drawing.run();
    nvgRestore(vg);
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

  private void addRounded(Box box, double radius, double inset) {
    nvgRoundedRect(
        vg,
        (float) (snap(box.x()) + inset),
        (float) (snap(box.y()) + inset),
        (float) (snap(box.right()) - snap(box.x()) - 2 * inset),
        (float) (snap(box.bottom()) - snap(box.y()) - 2 * inset),
        (float) Math.max(0, radius - inset));
  }

  private void tracePath(double[] points) {
    nvgBeginPath(vg);
    nvgMoveTo(vg, (float) points[0], (float) points[1]);
    for (int i = 2; i < points.length; i += 2) {
      nvgLineTo(vg, (float) points[i], (float) points[i + 1]);
    }
  }

  private void fillPath(int colour) {
    nvgFillColor(vg, colour(colour, first));
    nvgFill(vg);
  }

  private void fillPath(Box box, int topColour, int bottomColour) {
    float top = (float) box.y();
    float bottom = (float) box.bottom();
    nvgLinearGradient(
        vg, 0, top, 0, bottom, colour(topColour, first), colour(bottomColour, second), paint);
    nvgFillPaint(vg, paint);
    nvgFill(vg);
  }

  private void strokePath(double thickness, int colour) {
    nvgStrokeWidth(vg, (float) thickness);
    nvgStrokeColor(vg, colour(colour, first));
    nvgStroke(vg);
  }

  /** Moves a length to a whole number of physical pixels, which keeps edges sharp at any scale. */
  private float snap(double length) {
    return (float) (Math.round(length * scale) / scale);
  }

  private static NVGColor colour(int argb, NVGColor into) {
    return into.r((argb >> 16 & 0xFF) / 255f)
        .g((argb >> 8 & 0xFF) / 255f)
        .b((argb & 0xFF) / 255f)
        .a((argb >>> 24) / 255f);
  }
}
