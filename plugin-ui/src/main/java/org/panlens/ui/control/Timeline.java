package org.panlens.ui.control;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.TimeSpan;
import org.panlens.ui.model.TimeText;
import org.panlens.ui.model.Transport;

/** The file from start to end, with the playhead, the loop and the ranges on it. */
public record Timeline(Box box, Transport transport) implements Control {
  private static final double CLOCK_WIDTH = 112;

  /** Within this many logical pixels, a press is on a range's end, and a drag is still a click. */
  private static final double NEAR = 5;

  /** The part that stands for the file, to the right of the clock. */
  public Box track() {
    return Box.between(box.x() + CLOCK_WIDTH, box.y() + 3, box.right() - 2, box.bottom() - 3);
  }

  @Override
  public boolean contains(Pointer pointer) {
    return track().contains(pointer);
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public String help() {
    return "Click to play from there. Drag a range for the settings to act in, or its ends; double-click removes it. Shift-drag loops.";
  }

  @Override
  public Drag press(Pointer pointer) {
    if (pointer.fine()) {
      return Drag.onMove(now -> transport.loopBetween(seconds(pointer), seconds(now)));
    }
    List<TimeSpan> others = new ArrayList<>(transport.ranges());
    double anchor = takeEnd(others, pointer).orElse(seconds(pointer));
    AtomicBoolean dragged = new AtomicBoolean();
    return new Drag(
        now -> {
          if (dragged.get() || Math.abs(now.x() - pointer.x()) > NEAR) {
            dragged.set(true);
            transport.setRanges(
                TimeSpan.between(anchor, seconds(now), transport.seconds())
                    .map(range -> range.addedTo(others))
                    .orElse(others));
          }
        },
        end -> {
          if (!dragged.get()) {
            transport.seek(seconds(pointer));
          }
        });
  }

  @Override
  public Drag pressAgain(Pointer pointer) {
    double time = seconds(pointer);
    transport.setRanges(
        transport.ranges().stream()
            .filter(range -> time < range.from() || range.to() < time)
            .toList());
    return Drag.NONE;
  }

  /** Takes a range that has an end under the pointer out of a list, and returns its other end. */
  private OptionalDouble takeEnd(List<TimeSpan> ranges, Pointer pointer) {
    for (TimeSpan range : ranges) {
      double toStart = Math.abs(x(range.from()) - pointer.x());
      double toEnd = Math.abs(x(range.to()) - pointer.x());
      if (Math.min(toStart, toEnd) <= NEAR) {
        ranges.remove(range);
        return OptionalDouble.of(toStart < toEnd ? range.to() : range.from());
      }
    }
    return OptionalDouble.empty();
  }

  public double x(double seconds) {
    return track().x() + track().width() * seconds / transport.seconds();
  }

  /** To a hundredth of a second, which is how a range is written. */
  private double seconds(Pointer pointer) {
    double along = Math.max(0, Math.min(1, (pointer.x() - track().x()) / track().width()));
    return Math.rint(100 * along * transport.seconds()) / 100;
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    String now = TimeText.format(transport.position(), 1);
    String length = "/ " + TimeText.format(transport.seconds(), 1);
    canvas.text(now, box.x() + 1, box.centreY(), Font.BODY, Align.LEFT, Theme.TEXT);
    canvas.text(length, box.x() + 48, box.centreY(), Font.BODY, Align.LEFT, Theme.DIM);
    transport
        .loop()
        .ifPresent(
            loop -> {
              Box range = Box.between(x(loop.from()), box.y(), x(loop.to()), box.bottom());
              canvas.rounded(range, 3, Colours.fade(Theme.ACCENT, 0.16));
              canvas.outline(range, 3, 1, Theme.ACCENT);
            });
    paintWaveform(canvas, track());
    for (TimeSpan range : transport.ranges()) {
      Box place = Box.between(x(range.from()), box.y(), x(range.to()), box.bottom());
      canvas.fill(place, Colours.fade(Theme.WARNING, 0.2));
      canvas.fill(new Box(place.x() - 1, place.y(), 2, place.height()), Theme.WARNING);
      canvas.fill(new Box(place.right() - 1, place.y(), 2, place.height()), Theme.WARNING);
    }
  }

  private void paintWaveform(Canvas canvas, Box track) {
    float[] overview = transport.overview();
    double played = transport.seconds() > 0 ? transport.position() / transport.seconds() : 0;
    int bars = (int) (track.width() / 3);
    for (int bar = 0; bar < bars; bar++) {
      double height = Math.max(1, track.height() * overview[bar * overview.length / bars]);
      canvas.fill(
          new Box(track.x() + 3 * bar, track.centreY() - height / 2, 2, height),
          bar < played * bars ? Colours.fade(Theme.ACCENT, 0.75) : Theme.BUTTON_LIT);
    }
    canvas.fill(
        new Box(track.x() + played * track.width() - 1, track.y() - 2, 2, track.height() + 4),
        Theme.TEXT);
  }
}
