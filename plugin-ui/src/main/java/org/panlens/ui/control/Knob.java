package org.panlens.ui.control;

import java.util.List;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.ZoneParameters;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.model.Edits;

/**
 * A knob with its name above it. An inactive one can still be set, ready for when it counts.
 *
 * @param active whether it has any effect under the other settings
 */
public record Knob(
    Edits edits, Parameter parameter, String name, Box box, int colour, boolean active)
    implements ValueControl {
  private static final double RADIUS = 22;
  private static final double CAP = 15.5;
  private static final double SWEEP = 1.5 * Math.PI;

  /** A drag of this many logical pixels covers the whole range. */
  private static final double TRAVEL = 240;

  /** How far it is turned, from 0 to 1. */
  public double fraction() {
    return parameter.normalise(edits.get(parameter));
  }

  /** The fraction from which its arc grows: where it does nothing, if there is such a place. */
  private double origin() {
    return switch (parameter.unit()) {
      case WIDTH, SLOPE -> 0;
      default -> parameter.normalise(parameter.defaultValue());
    };
  }

  @Override
  public String help() {
    String inHosts =
        parameter.name().contains(name) ? "" : " Hosts call it " + parameter.name() + ".";
    return active
        ? parameter.help() + inHosts + " Shift for fine, double-click to reset."
        : name + " has no effect now: " + whyInactive() + ".";
  }

  @Override
  public double dragged(double start, EditDrag.Travel travel) {
    return parameter.denormalise(
        parameter.normalise(start) + (travel.across() - travel.down()) / TRAVEL);
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    canvas.faded(active ? 1 : 0.38, () -> paintDial(canvas, input.isOn(this)));
  }

  private void paintDial(Canvas canvas, boolean hovered) {
    double x = Math.rint(box.centreX());
    double y = Math.rint(box.y() + 47);
    int arc = active ? colour : Theme.DIM;
    canvas.text(name, x, box.y() + 10, Font.BODY, Align.CENTRE, hovered ? Theme.TEXT : Theme.DIM);

    double angle = angle(fraction());
    double origin = angle(origin());
    canvas.arc(x, y, RADIUS, angle(0), angle(1), 3.5, Theme.TRACK);
    if (Math.abs(angle - origin) > 0.01) {
      canvas.arc(x, y, RADIUS, origin, angle, 8, Colours.fade(arc, hovered ? 0.22 : 0.1));
      canvas.arc(x, y, RADIUS, origin, angle, 3.5, arc);
    } else {
      canvas.disc(x + RADIUS * Math.sin(angle), y - RADIUS * Math.cos(angle), 2.2, arc);
    }

    Box cap = Box.around(x, y, 2 * CAP, 2 * CAP);
    canvas.disc(x, y + 2, CAP + 1.5, 0x60000000);
    canvas.rounded(cap, CAP, hovered ? 0xFF566078 : 0xFF475063, 0xFF1F242F);
    canvas.rounded(cap.inset(1, 1), CAP - 1, hovered ? 0xFF414A5E : 0xFF373F50, 0xFF262C39);
    double across = Math.sin(angle);
    double up = Math.cos(angle);
    canvas.line(2.2, Theme.TEXT, x + 6 * across, y - 6 * up, x + 12 * across, y - 12 * up);
  }

  private static double angle(double fraction) {
    return (fraction - 0.5) * SWEEP;
  }

  /** Explains why {@link Settings#isActive} is false. */
  private String whyInactive() {
    for (int index = 0; index < Parameters.ZONES; index++) {
      ZoneParameters zone = Parameters.zone(index);
      if (!zone.all().contains(parameter)) {
        continue;
      } else if (!edits.isOn(zone.on())) {
        return "the zone is off";
      } else if (List.of(zone.gain(), zone.move(), zone.spread(), zone.tame())
          .contains(parameter)) {
        return edits.isOn(zone.mute()) ? "the zone is muted" : "another zone is soloed";
      } else if (parameter.equals(zone.position()) || parameter.equals(zone.width())) {
        return "the zone takes a side file's stem by name";
      }
      return "this method does not use it";
    }
    return "a zone is soloed";
  }
}
