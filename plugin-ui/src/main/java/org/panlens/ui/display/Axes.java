package org.panlens.ui.display;

import org.panlens.internal.analysis.PanSpectrum;
import org.panlens.ui.draw.Box;

/** Where positions and frequencies lie in the display's box. */
public record Axes(Box box) {

  public double x(double position) {
    return box.x() + box.width() * PanSpectrum.across(position);
  }

  public double y(double hertz) {
    return box.y() + box.height() * PanSpectrum.down(hertz);
  }

  public double position(double x) {
    return PanSpectrum.position((x - box.x()) / box.width());
  }

  public double hertz(double y) {
    return PanSpectrum.hertz((y - box.y()) / box.height());
  }

  /** How many position units a distance across spans. */
  public double units(double distance) {
    return distance * 2 * PanSpectrum.REACH / box.width();
  }
}
