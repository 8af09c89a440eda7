package org.panlens.ui.control;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.panlens.internal.filter.Measure;
import org.panlens.param.Parameter;
import org.panlens.param.RangeParameters;
import org.panlens.param.Settings;
import org.panlens.param.Unit;
import org.panlens.ui.display.PositionProfile;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.MinusSigns;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.EditorModel;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Gesture;
import org.panlens.ui.model.Message;

/** A filter's histogram with its range on it. Drag either end, or the middle to shift both. */
public record RangeGraph(
    EditorModel model, Measure measure, RangeParameters range, Box box, int colour, boolean active)
    implements Control {
  private static final int DIVISIONS = 4;

  private static final double GRAB_DISTANCE = 9;
  private static final double SPAN_DB = 50;

  @Override
  public String id() {
    return "filter." + measure.name().toLowerCase(Locale.ROOT);
  }

  /** Where one end of the range lies. */
  public double x(Parameter end) {
    return box.x() + box.width() * end.normalise(edits().get(end));
  }

  /** The histogram as heights from 0 to 1. They are in decibels, so that the skirts show. */
  public float[] heights() {
    float[] heights = PositionProfile.smoothed(model.monitor().histogram(measure));
    for (int cell = 0; cell < heights.length; cell++) {
      heights[cell] = (float) Math.max(0, 1 + 10 * Math.log10(heights[cell]) / SPAN_DB);
    }
    return heights;
  }

  @Override
  public boolean contains(Pointer pointer) {
    return box.inset(-GRAB_DISTANCE, 0).contains(pointer);
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public String help() {
    String meaning =
        switch (measure) {
          case PHASE -> "Panned sources lie near 0°, reverb everywhere, opposite polarity at 180°.";
          case LEVEL -> "The peaks of notes lie to the right, noise and cymbals to the left.";
          case VARIANCE -> "Attacks lie to the right, steady sounds to the left.";
        };
    String name = Message.sentence(measure.name().toLowerCase(Locale.ROOT));
    return meaning + " Drag the ends; double-click to reset. Hosts call it " + name + ".";
  }

  @Override
  public Cursor cursor() {
    return Cursor.HORIZONTAL;
  }

  @Override
  public Drag press(Pointer pointer) {
    double low = edits().get(range.low());
    double high = edits().get(range.high());
    double least = range.low().min();
    double most = range.high().max();
    double fromLow = pointer.x() - x(range.low());
    double toHigh = x(range.high()) - pointer.x();
    if (fromLow > GRAB_DISTANCE && toHigh > GRAB_DISTANCE && (low > least || high < most)) {
      return drag(pointer, least - low, most - high, List.of(range.low(), range.high()));
    }
    // Where both ends lie together, take the one that has room to move.
    boolean together = low == high && Math.abs(fromLow) <= GRAB_DISTANCE;
    boolean takesLow = together ? high == most : fromLow < toHigh;
    return takesLow
        ? drag(pointer, least - low, high - low, List.of(range.low()))
        : drag(pointer, low - high, most - high, List.of(range.high()));
  }

  @Override
  public Drag pressAgain(Pointer pointer) {
    edits()
        .edit(
            gesture ->
                Stream.of(range.low(), range.high(), range.invert())
                    .forEach(parameter -> gesture.set(parameter, parameter.defaultValue())));
    return Drag.NONE;
  }

  private Drag drag(Pointer pointer, double leastShift, double mostShift, List<Parameter> ends) {
    Settings start = edits().settings();
    double perPixel = (range.high().max() - range.low().min()) / box.width();
    Gesture gesture = edits().begin();
    ends.forEach(gesture::hold);
    return EditDrag.of(
        gesture,
        pointer,
        travel -> {
          double step = travel.fine() ? 0.1 : 1;
          double wanted = Math.rint(travel.across() * perPixel / step) * step;
          double shift = Math.max(leastShift, Math.min(mostShift, wanted));
          ends.forEach(end -> gesture.set(end, start.get(end) + shift));
        });
  }

  private Edits edits() {
    return model.edits();
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    canvas.rounded(box, 4, Theme.WELL);
    paintScale(canvas, range.low());
    canvas.faded(active ? 1 : 0.38, () -> paintRange(canvas, input.isOn(this)));
  }

  private void paintScale(Canvas canvas, Parameter parameter) {
    for (int division = 0; division <= DIVISIONS; division++) {
      double x = box.x() + box.width() * division / DIVISIONS;
      long value = Math.round(parameter.denormalise((double) division / DIVISIONS));
      String unit = parameter.unit() == Unit.DEGREES ? "°" : division == DIVISIONS ? " dB" : "";
      Align align = division == 0 ? Align.LEFT : division == DIVISIONS ? Align.RIGHT : Align.CENTRE;
      canvas.text(
          MinusSigns.typeset(value + unit), x, box.bottom() + 11, Font.SMALL, align, Theme.FAINT);
      if (align == Align.CENTRE) {
        canvas.fill(new Box(x, box.y(), 1, box.height()), Theme.GRID);
      }
    }
  }

  private void paintRange(Canvas canvas, boolean hovered) {
    Box histogram = Box.between(box.x(), box.y() + 5, box.right(), box.bottom());
    float[] heights = heights();
    double low = x(range.low());
    double high = x(range.high());
    canvas.area(histogram, heights, 0xFF55575E, 0xFF2A2C32);
    List<Box> kept =
        edits().isOn(range.invert())
            ? List.of(part(box.x(), low), part(high, box.right()))
            : List.of(part(low, high));
    for (Box part : kept) {
      canvas.clipped(
          part,
          () -> {
            canvas.fill(part, Colours.fade(colour, 0.05));
            canvas.area(histogram, heights, colour, Colours.mix(Theme.WELL, colour, 0.25));
          });
    }
    for (double x : new double[] {low, high}) {
      canvas.fill(new Box(x - 0.5, box.y(), 1, box.height()), colour);
      Box handle = Box.around(x, box.centreY(), 7, 24);
      canvas.rounded(handle.inset(-1, -1), 4.5, Theme.WELL);
      canvas.rounded(handle, 3.5, hovered ? Theme.TEXT : colour);
    }
  }

  private Box part(double left, double right) {
    return Box.between(left, box.y(), Math.max(left, right), box.bottom());
  }
}
