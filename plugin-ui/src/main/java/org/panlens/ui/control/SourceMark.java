package org.panlens.ui.control;

import java.util.Optional;
import org.panlens.ui.display.Chart;
import org.panlens.ui.display.ChartPainter;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.KeyStroke;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Zones;

/** The mark above a source. */
public record SourceMark(Zones zones, Chart.Mark mark) implements Control {

  @Override
  public String id() {
    return "source." + ChartPainter.positionName(mark.source().position());
  }

  @Override
  public Box box() {
    return mark.box();
  }

  @Override
  public String help() {
    String name = ChartPainter.positionName(mark.source().position());
    return "A source at " + name + ". Click to put a zone on it.";
  }

  @Override
  public Cursor cursor() {
    return Cursor.HAND;
  }

  /** The first click has put a zone there, so that the wheel can go on at once. */
  @Override
  public void scroll(Pointer pointer, double notches) {
    zones.turnAt(Math.rint(mark.source().position()), notches, pointer.fine());
  }

  @Override
  public Drag press(Pointer pointer) {
    zones.place(Math.rint(mark.source().position()));
    return Drag.NONE;
  }

  @Override
  public Optional<Runnable> action(KeyStroke stroke) {
    return Control.onEnter(stroke, () -> press(Pointer.AWAY));
  }
}
