package org.panlens.ui.control;

import java.util.Comparator;
import java.util.Optional;
import org.panlens.param.Parameters;
import org.panlens.ui.display.Axes;
import org.panlens.ui.display.Chart;
import org.panlens.ui.display.ChartPainter;
import org.panlens.ui.display.Legend;
import org.panlens.ui.display.Monitor;
import org.panlens.ui.display.View;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.EditorModel;

/** The display, behind the zones. A double click puts a zone on what is there. */
public record PlotArea(EditorModel model, Box box, Chart chart) implements Control {
  /** Clear of the toolbar's buttons. */
  private static final double READING_FROM_RIGHT = 150;

  /** A double click this near a source, in position units, means that source. */
  private static final double SNAP_DISTANCE = 7;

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
    return chart.axes().box().contains(pointer) || chart.profile().contains(pointer);
  }

  @Override
  public Drag pressAgain(Pointer pointer) {
    if (showsVoiceAt(pointer)) {
      model.zones().takeVoice(aim(pointer));
    } else {
      model.zones().place(aim(pointer));
    }
    return Drag.NONE;
  }

  boolean showsVoiceAt(Pointer pointer) {
    Axes axes = chart.axes();
    return model.monitor().voice().isPresent()
        && axes.box().contains(pointer)
        && model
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
    return sourceNear(position, SNAP_DISTANCE).orElse(Math.rint(position));
  }

  /** The nearest source's position, as its mark names it, if that is within a distance. */
  Optional<Double> sourceNear(double position, double distance) {
    return model.monitor().sources().stream()
        .map(source -> Math.rint(source.position()))
        .filter(source -> Math.abs(source - position) <= distance)
        .min(Comparator.comparingDouble(source -> Math.abs(source - position)));
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    Monitor monitor = model.monitor();
    Box field = chart.axes().box();
    // The field's image is opaque, so filling behind it would only cost time.
    box.without(field.inset(2, 2)).forEach(margin -> canvas.fill(margin, Theme.WELL));

    ChartPainter.paint(canvas, chart, monitor.heatMap());
    double toolbarY = (box.y() + chart.box().y()) / 2;
    boolean byStem = monitor.shown() != View.OUTPUT && monitor.stems().available();
    Legend.paint(
        canvas,
        field.centreX(),
        box.bottom() - 11,
        Align.CENTRE,
        monitor.shown() == View.BOTH,
        byStem);

    Pointer pointer = input.pointer();
    double readingX = field.right() - READING_FROM_RIGHT;
    if (contains(pointer) && model.popup().isEmpty()) {
      String reading = reading(chart.axes(), pointer);
      canvas.text(reading, readingX, toolbarY, Font.SMALL, Align.RIGHT, Theme.DIM);
    }
    if (monitor.heatMap().dark()) {
      String words = "Play something to see where it sits";
      canvas.text(
          words, field.centreX(), chart.box().y() + 12, Font.BODY, Align.CENTRE, Theme.FAINT);
    }
  }

  private static String reading(Axes axes, Pointer pointer) {
    String position = ChartPainter.positionName(axes.position(pointer.x()));
    return pointer.y() < axes.box().y()
        ? position
        : position + "   " + Parameters.zone(0).low().format(axes.hertz(pointer.y()));
  }
}
