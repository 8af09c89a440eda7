package org.panlens.ui.paint;

import java.util.Arrays;
import org.panlens.ui.control.Icon;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;

/** Draws icons, about 14 logical pixels across. Coordinates count from an icon's middle. */
final class IconPainter {
  private static final double STROKE = 1.5;

  private final Canvas canvas;
  private final double x;
  private final double y;
  private final int colour;

  private IconPainter(Canvas canvas, double x, double y, int colour) {
    this.canvas = canvas;
    this.x = x;
    this.y = y;
    this.colour = colour;
  }

  static void paint(Canvas canvas, Icon icon, double x, double y, int colour) {
    new IconPainter(canvas, x, y, colour).draw(icon);
  }

  private void draw(Icon icon) {
    switch (icon) {
      case NONE -> {}
      case UNDO -> turningArrow(1);
      case REDO -> turningArrow(-1);
      case PREVIOUS -> line(2, -4, -2, 0, 2, 4);
      case NEXT -> line(-2, -4, 2, 0, -2, 4);
      case DOWN -> line(-3.5, -1.5, 0, 2, 3.5, -1.5);
      case UP -> {
        line(-4, -1, 0, -5, 4, -1);
        line(0, -5, 0, 5);
      }
      case POWER -> {
        canvas.arc(x, y + 0.5, 5.5, 0.7, 2 * Math.PI - 0.7, STROKE, colour);
        line(0, -6, 0, 0);
      }
      case HEADPHONES -> {
        canvas.arc(x, y, 6, -1.9, 1.9, STROKE, colour);
        canvas.rounded(new Box(x - 7, y, 4, 6), 1.5, colour);
        canvas.rounded(new Box(x + 3, y, 4, 6), 1.5, colour);
      }
      case FREEZE -> {
        line(0, -5.5, 0, 5.5);
        line(-4.8, -2.75, 4.8, 2.75);
        line(-4.8, 2.75, 4.8, -2.75);
      }
      case PLAY -> canvas.polygon(colour, placed(-4, -6, -4, 6, 6, 0));
      case PAUSE -> {
        canvas.rounded(new Box(x - 5, y - 6, 4, 12), 1, colour);
        canvas.rounded(new Box(x + 1, y - 6, 4, 12), 1, colour);
      }
      case REWIND -> {
        canvas.rounded(new Box(x - 5, y - 5, 2, 10), 1, colour);
        canvas.polygon(colour, placed(5, -5, -3, 0, 5, 5));
      }
      case FOLDER -> line(-6, 4.5, -6, -4.5, -2, -4.5, 0, -2.5, 6, -2.5, 6, 4.5, -6, 4.5);
      case FILE -> line(-4, 5.5, -4, -5.5, 1, -5.5, 4, -2.5, 4, 5.5, -4, 5.5);
      case HOME -> line(-5, 5, -5, -1, 0, -5.5, 5, -1, 5, 5, -5, 5);
      case CLOSE -> {
        line(-3.5, -3.5, 3.5, 3.5);
        line(-3.5, 3.5, 3.5, -3.5);
      }
      case CHECK -> line(-4, 0, -1, 3, 4.5, -3.5);
      case COPY -> {
        canvas.outline(new Box(x - 3, y - 3, 10, 10), 2, STROKE, colour);
        line(-5.5, 3, -5.5, -5.5, 3, -5.5);
      }
    }
  }

  private void turningArrow(int side) {
    line(-2.5 * side, -5.5, -5.5 * side, -2.5, -2.5 * side, 0.5);
    line(-5.5 * side, -2.5, 1.5 * side, -2.5);
    canvas.arc(x + 1.5 * side, y + 1.5, 4, 0, Math.PI * side, STROKE, colour);
    line(1.5 * side, 5.5, -2 * side, 5.5);
  }

  private void line(double... points) {
    canvas.line(STROKE, colour, placed(points));
  }

  private double[] placed(double... points) {
    double[] placed = new double[points.length];
    Arrays.setAll(placed, i -> points[i] + (i % 2 == 0 ? x : y));
    return placed;
  }
}
