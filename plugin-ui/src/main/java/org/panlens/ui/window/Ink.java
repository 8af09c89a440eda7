package org.panlens.ui.window;

import org.panlens.ui.draw.Box;

/**
 * How drawing reaches the picture.
 *
 * @param clip all that it may touch
 * @param additive whether it adds its light rather than covers
 */
record Ink(Box clip, double opacity, boolean additive) {

  Ink within(Box box) {
    Box both =
        Box.between(
            Math.max(clip.x(), box.x()),
            Math.max(clip.y(), box.y()),
            Math.min(clip.right(), box.right()),
            Math.min(clip.bottom(), box.bottom()));
    return new Ink(both, opacity, additive);
  }

  Ink faded(double factor) {
    return new Ink(clip, opacity * factor, additive);
  }

  Ink added() {
    return new Ink(clip, opacity, true);
  }
}
