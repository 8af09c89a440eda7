package org.panlens.ui.control;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.panlens.internal.filter.Measure;
import org.panlens.param.Parameter;
import org.panlens.param.RangeParameters;
import org.panlens.param.Settings;
import org.panlens.ui.draw.Box;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.Edits;
import org.panlens.ui.model.Gesture;
import org.panlens.ui.model.Session;

/** A filter's histogram with its range on it. Drag either end, or the middle to shift both. */
public record RangeGraph(
    Session session, Measure measure, RangeParameters range, Box box, int colour, boolean active)
    implements Control {
  private static final double GRIP = 9;
  private static final double SPAN_DB = 50;
  private static final int SMOOTHING = 3;

  @Override
  public String id() {
    return "filter." + measure.name().toLowerCase(Locale.ROOT);
  }

  /** Where one end of the range lies. */
  public double x(Parameter end) {
    return box.x() + box.width() * end.normalise(edits().get(end));
  }

  public boolean inverted() {
    return edits().isOn(range.invert());
  }

  /** The histogram as heights from 0 to 1. They are in decibels, so that the skirts show. */
  public float[] heights() {
    float[] energy = session.monitor().histogram(measure);
    float[] heights = new float[energy.length];
    for (int cell = 0; cell < heights.length; cell++) {
      double sum = 0;
      double weights = 0;
      for (int i = Math.max(0, cell - SMOOTHING);
          i <= Math.min(energy.length - 1, cell + SMOOTHING);
          i++) {
        int weight = SMOOTHING + 1 - Math.abs(i - cell);
        sum += weight * energy[i];
        weights += weight;
      }
      heights[cell] = (float) Math.max(0, 1 + 10 * Math.log10(sum / weights) / SPAN_DB);
    }
    return heights;
  }

  @Override
  public boolean contains(Pointer pointer) {
    return box.inset(-GRIP, 0).contains(pointer.x(), pointer.y());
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
    return meaning + " Drag the ends; double-click to reset.";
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
    if (fromLow > GRIP && toHigh > GRIP && (low > least || high < most)) {
      return drag(pointer, least - low, most - high, List.of(range.low(), range.high()));
    }
    // Where both ends lie together, take the one that has room to move.
    boolean together = low == high && Math.abs(fromLow) <= GRIP;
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
    return new EditDrag(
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
    return session.edits();
  }
}
