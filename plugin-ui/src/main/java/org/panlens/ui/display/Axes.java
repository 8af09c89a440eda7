package org.panlens.ui.display;

import org.panlens.internal.analysis.Field;
import org.panlens.ui.draw.Box;

/** Where positions and frequencies lie in the display's box. */
public record Axes(Box box) {

  public double x(double position) {
    return box.x() + box.width() * Field.across(position);
  }

  public double y(double hertz) {
    return box.y() + box.height() * Field.down(hertz);
  }

  public double position(double x) {
    return Field.position((x - box.x()) / box.width());
  }

  public double hertz(double y) {
    return Field.hertz((y - box.y()) / box.height());
  }

  /** How many position units a distance across spans. */
  public double units(double distance) {
    return distance * 2 * Field.REACH / box.width();
  }
}
