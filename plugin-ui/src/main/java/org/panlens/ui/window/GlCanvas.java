package org.panlens.ui.window;

import static org.lwjgl.opengl.GL11C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.glClear;
import static org.lwjgl.opengl.GL11C.glClearColor;

import java.util.function.Consumer;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Pixels;

/** Draws on the current OpenGL context: shapes and text with NanoVG, boxes more cheaply. */
final class GlCanvas implements Canvas, AutoCloseable {
  /** From this many logical pixels, a rounded box is worth breaking NanoVG's batch for. */
  private static final double LARGE = 6000;

  private final NanoVg vg = new NanoVg();
  private final Fills fills = new Fills();
  private final Framebuffer framebuffer = new Framebuffer();
  private DrawState state = new DrawState(new Box(0, 0, 0, 0), 1, false);
  private double scale = 1;

  /** Draws over the last picture, which is lost if its size in physical pixels was another. */
  Framebuffer frame(int width, int height, double pixelsPerUnit, Consumer<Canvas> drawing) {
    scale = pixelsPerUnit;
    state = new DrawState(new Box(0, 0, width / scale, height / scale), 1, false);
    framebuffer.begin(width, height);
    fills.begin(width, height, scale);
    vg.begin(state.clip(), scale);
    drawing.accept(this);
    vg.flush();
    return framebuffer;
  }

  @Override
  public void clear(int colour) {
    glClearColor(
        (colour >> 16 & 0xFF) / 255f, (colour >> 8 & 0xFF) / 255f, (colour & 0xFF) / 255f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
  }

  @Override
  public void fill(Box box, int colour) {
    afterFlush().box(state, snap(box), colour, colour);
  }

  @Override
  public void image(Pixels image, Box box) {
    afterFlush().image(state, image, box);
  }

  @Override
  public void area(Box box, float[] heights, int topColour, int bottomColour) {
    afterFlush().area(state, box, heights, topColour, bottomColour);
  }

  @Override
  public void text(String text, double x, double y, Font font, Align align, int colour) {
    double left = align == Align.LEFT ? x : x - textWidth(text, font) * align.share();
    vg.text(text, snap(left), snap(font.baseline(y)), font, colour);
  }

  @Override
  public double textWidth(String text, Font font) {
    return vg.textWidth(text, font);
  }

  @Override
  public void rounded(Box box, double radius, int topColour, int bottomColour) {
    Box whole = snap(box);
    double cap = snap(2 * radius);
    Box middle = whole.inset(0, cap);
    if (!isLarge(middle)) {
      vg.rounded(whole, radius, radius).fill(whole, topColour, bottomColour);
      return;
    }
    vg.rounded(new Box(whole.x(), whole.y(), whole.width(), cap), radius, 0).fill(topColour);
    vg.rounded(new Box(whole.x(), middle.bottom(), whole.width(), cap), 0, radius)
        .fill(bottomColour);
    afterFlush().box(state, middle, topColour, bottomColour);
  }

  @Override
  public void disc(double x, double y, double radius, int colour) {
    vg.rounded(Box.around(x, y, 2 * radius, 2 * radius), radius, radius).fill(colour);
  }

  @Override
  public void outline(Box box, double radius, double thickness, int colour) {
    double inner = Math.max(0, radius - thickness / 2);
    vg.rounded(snap(box).inset(thickness / 2, thickness / 2), inner, inner)
        .stroke(thickness, colour);
  }

  @Override
  public void shadow(Box box, double radius, double spread) {
    Box outer = snap(box.inset(-spread, -spread));
    Box hole = snap(box.inset(radius, radius));
    Box caster = new Box(box.x(), box.y() + spread / 4, box.width(), box.height());
    for (Box side : outer.without(hole)) {
      vg.rounded(side, 0, 0).shade(caster, radius, spread);
    }
  }

  @Override
  public void arc(
      double x, double y, double radius, double from, double to, double thickness, int colour) {
    vg.arc(x, y, radius, from, to).stroke(thickness, colour);
  }

  @Override
  public void line(double thickness, int colour, double... points) {
    vg.path(points).stroke(thickness, colour);
  }

  @Override
  public void polygon(int colour, double... points) {
    vg.path(points).fill(colour);
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    with(state.within(snap(box)), drawing);
  }

  @Override
  public void added(Runnable drawing) {
    with(state.added(), drawing);
  }

  @Override
  public void faded(double opacity, Runnable drawing) {
    with(state.faded(opacity), drawing);
  }

  @Override
  public void close() {
    vg.close();
  }

  private void with(DrawState wanted, Runnable drawing) {
    DrawState before = state;
    state = wanted;
    vg.use(state);
    drawing.run();
    state = before;
    vg.use(state);
  }

  /** What NanoVG holds back must be drawn first, as it lies underneath. */
  private Fills afterFlush() {
    vg.flush();
    return fills;
  }

  private static boolean isLarge(Box box) {
    return box.height() > 0 && box.width() * box.height() > LARGE;
  }

  /** Moves edges to whole physical pixels, which keeps them sharp at any scale. */
  private Box snap(Box box) {
    double left = snap(box.x());
    double top = snap(box.y());
    return Box.between(
        left,
        top,
        Math.max(left + 1 / scale, snap(box.right())),
        Math.max(top + 1 / scale, snap(box.bottom())));
  }

  private double snap(double length) {
    return Math.round(length * scale) / scale;
  }
}
