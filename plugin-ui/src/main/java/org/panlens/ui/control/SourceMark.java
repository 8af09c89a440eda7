package org.panlens.ui.control;

import org.panlens.ui.display.Chart;
import org.panlens.ui.display.ChartPainter;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Zones;

/** The mark above a source. */
public record SourceMark(Zones zones, Chart.Mark mark) implements Clickable {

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

  /** The first click has put a zone there, so that the wheel can go on at once. */
  @Override
  public void scroll(Pointer pointer, double notches) {
    zones.turnAt(Math.rint(mark.source().position()), notches, pointer.fine());
  }

  @Override
  public void click() {
    zones.place(Math.rint(mark.source().position()));
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    ChartPainter.mark(canvas, mark, input.isOn(this) ? Theme.TEXT : Theme.MARK);
  }
}
