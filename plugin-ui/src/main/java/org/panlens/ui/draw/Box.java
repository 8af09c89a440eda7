package org.panlens.ui.draw;

import java.util.List;
import org.panlens.ui.input.Pointer;

/** A rectangle. */
public record Box(double x, double y, double width, double height) {

  /** The box between two corners. */
  public static Box between(double left, double top, double right, double bottom) {
    return new Box(left, top, right - left, bottom - top);
  }

  /** The box of a size with its middle at a point. */
  public static Box around(double x, double y, double width, double height) {
    return new Box(x - width / 2, y - height / 2, width, height);
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public double centreX() {
    return x + width / 2;
  }

  public double centreY() {
    return y + height / 2;
  }

  public double area() {
    return width * height;
  }

  public boolean contains(double pointX, double pointY) {
    return pointX >= x && pointX < right() && pointY >= y && pointY < bottom();
  }

  public boolean contains(Pointer pointer) {
    return contains(pointer.x(), pointer.y());
  }

  public boolean overlaps(Box other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  /** The part that lies in another box too. It has no size if there is none. */
  public Box within(Box other) {
    double left = Math.max(x, other.x);
    double top = Math.max(y, other.y);
    return between(
        left,
        top,
        Math.max(left, Math.min(right(), other.right())),
        Math.max(top, Math.min(bottom(), other.bottom())));
  }

  /** This box, moved as little as it takes to lie in a larger one. */
  public Box movedInto(Box other) {
    return new Box(
        Math.max(other.x, Math.min(other.right() - width, x)),
        Math.max(other.y, Math.min(other.bottom() - height, y)),
        width,
        height);
  }

  /** The four boxes that make up this one less a hole in it. */
  public List<Box> without(Box hole) {
    return List.of(
        between(x, y, right(), hole.y),
        between(x, hole.y, hole.x, hole.bottom()),
        between(hole.right(), hole.y, right(), hole.bottom()),
        between(x, hole.bottom(), right(), bottom()));
  }

  /** This box less a margin on each side; a negative margin grows it. */
  public Box inset(double horizontal, double vertical) {
    return new Box(x + horizontal, y + vertical, width - 2 * horizontal, height - 2 * vertical);
  }
}
