package org.panlens.ui.control;

import java.util.Comparator;
import java.util.Optional;
import org.panlens.ui.display.Axes;
import org.panlens.ui.display.Chart;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Session;

/** The display, behind the zones. A double click puts a zone on what is there. */
public record Plot(Session session, Box box, Chart chart) implements Control {
  /** A double click this near a source, in position units, means that source. */
  private static final double AIM = 7;

  @Override
  public String id() {
    return "plot";
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public String help() {
    return "Double-click a source to put a zone on it. Scroll over a zone for its gain.";
  }

  @Override
  public boolean contains(Pointer pointer) {
    return chart.axes().box().contains(pointer.x(), pointer.y())
        || chart.profile().contains(pointer.x(), pointer.y());
  }

  @Override
  public Drag pressAgain(Pointer pointer) {
    if (showsVoiceAt(pointer)) {
      session.zones().takeVoice(aim(pointer));
    } else {
      session.zones().place(aim(pointer));
    }
    return Drag.NONE;
  }

  boolean showsVoiceAt(Pointer pointer) {
    Axes axes = chart.axes();
    return session.monitor().voice().isPresent()
        && axes.box().contains(pointer.x(), pointer.y())
        && session
            .monitor()
            .heatMap()
            .showsVoiceAt(axes.position(pointer.x()), axes.hertz(pointer.y()));
  }

  /** The position that a double click means: a source's if one is near, else the pointer's. */
  double aim(Pointer pointer) {
    return settled(chart.axes().position(pointer.x()));
  }

  /** A position to the unit, or that of a source near it. */
  public double settled(double position) {
    return sourceNear(position, AIM).orElse(Math.rint(position));
  }

  /** The nearest source's position, as its mark names it, if that is within a distance. */
  Optional<Double> sourceNear(double position, double distance) {
    return session.monitor().sources().stream()
        .map(source -> Math.rint(source.position()))
        .filter(source -> Math.abs(source - position) <= distance)
        .min(Comparator.comparingDouble(source -> Math.abs(source - position)));
  }
}
