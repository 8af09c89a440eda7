package org.panlens.ui.control;

import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.TimeText;
import org.panlens.ui.model.Transport;

/** The file from start to end, with the playhead on it and the time beside it. */
public record Timeline(Box box, Transport transport) implements Control {
  private static final double CLOCK_WIDTH = 112;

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
    return "Click to play from there, or use ← and →. Drag with Shift to set a loop.";
  }

  @Override
  public Drag press(Pointer pointer) {
    if (pointer.fine()) {
      return Drag.onMove(now -> transport.loopBetween(seconds(pointer), seconds(now)));
    }
    return Drag.from(pointer, now -> transport.seek(seconds(now)));
  }

  public double x(double seconds) {
    return track().x() + track().width() * seconds / transport.seconds();
  }

  private double seconds(Pointer pointer) {
    return transport.seconds()
        * Math.max(0, Math.min(1, (pointer.x() - track().x()) / track().width()));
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
