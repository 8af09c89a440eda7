package org.panlens.ui.window;

import org.panlens.ui.draw.Box;

/**
 * How drawing reaches the picture.
 *
 * @param clip all that it may touch
 * @param additive whether it adds its light rather than covers
 */
record DrawState(Box clip, double opacity, boolean additive) {

  DrawState within(Box box) {
    return new DrawState(clip.within(box), opacity, additive);
  }

  DrawState faded(double factor) {
    return new DrawState(clip, opacity * factor, additive);
  }

  DrawState added() {
    return new DrawState(clip, opacity, true);
  }
}
