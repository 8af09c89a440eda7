package org.panlens.ui.draw;

import java.util.Arrays;

/** The small pictures on buttons and in lists, about 14 logical pixels across. */
public enum Icon {
  NONE,
  UNDO,
  REDO,
  PREVIOUS,
  NEXT,
  UP,
  DOWN,
  POWER,
  HEADPHONES,
  FREEZE,
  PLAY,
  PAUSE,
  REWIND,
  FOLDER,
  FILE,
  HOME,
  CLOSE,
  CHECK,
  COPY;

  private static final double STROKE = 1.5;

  /** Draws at coordinates that count from an icon's middle. */
  private record Pen(Canvas canvas, double x, double y, int colour) {
    void line(double... points) {
      canvas.line(STROKE, colour, placed(points));
    }

    double[] placed(double... points) {
      double[] placed = new double[points.length];
      Arrays.setAll(placed, i -> points[i] + (i % 2 == 0 ? x : y));
      return placed;
    }
  }

  public void paint(Canvas canvas, double x, double y, int colour) {
    Pen pen = new Pen(canvas, x, y, colour);
    switch (this) {
      case NONE -> {}
      case UNDO -> turningArrow(pen, 1);
      case REDO -> turningArrow(pen, -1);
      case PREVIOUS -> pen.line(2, -4, -2, 0, 2, 4);
      case NEXT -> pen.line(-2, -4, 2, 0, -2, 4);
      case DOWN -> pen.line(-3.5, -1.5, 0, 2, 3.5, -1.5);
      case UP -> {
        pen.line(-4, -1, 0, -5, 4, -1);
        pen.line(0, -5, 0, 5);
      }
      case POWER -> {
        canvas.arc(x, y + 0.5, 5.5, 0.7, 2 * Math.PI - 0.7, STROKE, colour);
        pen.line(0, -6, 0, 0);
      }
      case HEADPHONES -> {
        canvas.arc(x, y, 6, -1.9, 1.9, STROKE, colour);
        canvas.rounded(new Box(x - 7, y, 4, 6), 1.5, colour);
        canvas.rounded(new Box(x + 3, y, 4, 6), 1.5, colour);
      }
      case FREEZE -> {
        pen.line(0, -5.5, 0, 5.5);
        pen.line(-4.8, -2.75, 4.8, 2.75);
        pen.line(-4.8, 2.75, 4.8, -2.75);
      }
      case PLAY -> canvas.polygon(colour, pen.placed(-4, -6, -4, 6, 6, 0));
      case PAUSE -> {
        canvas.rounded(new Box(x - 5, y - 6, 4, 12), 1, colour);
        canvas.rounded(new Box(x + 1, y - 6, 4, 12), 1, colour);
      }
      case REWIND -> {
        canvas.rounded(new Box(x - 5, y - 5, 2, 10), 1, colour);
        canvas.polygon(colour, pen.placed(5, -5, -3, 0, 5, 5));
      }
      case FOLDER -> pen.line(-6, 4.5, -6, -4.5, -2, -4.5, 0, -2.5, 6, -2.5, 6, 4.5, -6, 4.5);
      case FILE -> pen.line(-4, 5.5, -4, -5.5, 1, -5.5, 4, -2.5, 4, 5.5, -4, 5.5);
      case HOME -> pen.line(-5, 5, -5, -1, 0, -5.5, 5, -1, 5, 5, -5, 5);
      case CLOSE -> {
        pen.line(-3.5, -3.5, 3.5, 3.5);
        pen.line(-3.5, 3.5, 3.5, -3.5);
      }
      case CHECK -> pen.line(-4, 0, -1, 3, 4.5, -3.5);
      case COPY -> {
        canvas.outline(new Box(x - 3, y - 3, 10, 10), 2, STROKE, colour);
        pen.line(-5.5, 3, -5.5, -5.5, 3, -5.5);
      }
    }
  }

  private static void turningArrow(Pen pen, int side) {
    pen.line(-2.5 * side, -5.5, -5.5 * side, -2.5, -2.5 * side, 0.5);
    pen.line(-5.5 * side, -2.5, 1.5 * side, -2.5);
    pen.canvas.arc(pen.x + 1.5 * side, pen.y + 1.5, 4, 0, Math.PI * side, STROKE, pen.colour);
    pen.line(1.5 * side, 5.5, -2 * side, 5.5);
  }
}
