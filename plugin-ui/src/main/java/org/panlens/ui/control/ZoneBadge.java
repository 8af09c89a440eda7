package org.panlens.ui.control;

import org.panlens.param.Parameters;
import org.panlens.ui.draw.Align;
import org.panlens.ui.draw.Box;
import org.panlens.ui.draw.Canvas;
import org.panlens.ui.draw.Colours;
import org.panlens.ui.draw.Font;
import org.panlens.ui.draw.MinusSigns;
import org.panlens.ui.draw.Theme;
import org.panlens.ui.input.Cursor;
import org.panlens.ui.input.Pointer;
import org.panlens.ui.model.ZoneShape;

/** A zone's number, name and effect. It lies over every zone, so any zone can be held by it. */
public record ZoneBadge(ZoneBody body, Box box, String words, boolean shares) implements ZonePart {

  /** The room at its right for the reduction, while the zone is tamed. */
  public static final double REDUCTION_WIDTH = 58;

  /** What Tame is taking off, in dB. */
  public double reduction() {
    return body.plot().model().monitor().meters().reduction(body.shape().index());
  }

  @Override
  public String id() {
    return body.id() + ".badge";
  }

  @Override
  public String help() {
    return shares
        ? "Where zones overlap, each gets only a part of the sound, even one that does nothing."
        : body.help();
  }

  @Override
  public Cursor cursor() {
    return body.cursor();
  }

  @Override
  public Drag press(Pointer pointer) {
    return body.press(pointer);
  }

  @Override
  public Drag pressAgain(Pointer pointer) {
    body.edits().set(body.shape().parameters().gain(), 0);
    return Drag.NONE;
  }

  @Override
  public void paint(Canvas canvas, InputState input) {
    ZoneShape shape = body.shape();

    int colour = Theme.zone(shape.index());
    paintLeader(canvas, colour);
    double radius = box.height() / 2;
    canvas.rounded(box, radius, Colours.fade(Theme.WELL, 0.94));
    canvas.outline(box, radius, 1, Colours.fade(colour, body.selected() ? 0.9 : 0.45));
    canvas.disc(box.x() + radius, box.centreY(), radius - 2.5, colour);
    String number = Integer.toString(shape.index() + 1);
    canvas.text(
        number, box.x() + radius, box.centreY(), Font.SMALL_BOLD, Align.CENTRE, Theme.ON_COLOUR);
    double right = box.right() - 3;
    if (shape.tames()) {
      right -= REDUCTION_WIDTH;
      paintReduction(canvas, new Box(right, box.y() + 3, REDUCTION_WIDTH, box.height() - 6));
    }
    Box room = Box.between(box.x() + 2 * radius - 2, box.y(), right, box.bottom());
    canvas.text(
        MinusSigns.typeset(words),
        room,
        Font.SMALL,
        Align.CENTRE,
        shares ? Theme.WARNING : shape.audible() ? Theme.TEXT : Theme.DIM);
  }

  /** A bar that grows from the right, and is full at the most that Tame may take. */
  private void paintReduction(Canvas canvas, Box meter) {
    double share =
        Math.min(1, reduction() / body.shape().settings().get(body.shape().parameters().tame()));
    double radius = meter.height() / 2;
    Box bar =
        Box.between(
            meter.right() - share * meter.width(), meter.y(), meter.right(), meter.bottom());
    canvas.rounded(meter, radius, Theme.BUTTON);
    int colour = Colours.mix(Theme.WELL, Theme.ERROR, 0.6);
    canvas.clipped(bar, () -> canvas.rounded(meter, radius, colour));
    String figure = MinusSigns.typeset(Parameters.OUTPUT_GAIN.format(-reduction()));
    canvas.text(figure, meter, Font.SMALL, Align.CENTRE, Theme.TEXT);
  }

  /** A line to the zone's outline, if the badge stands beside it. */
  private void paintLeader(Canvas canvas, int colour) {
    Box zone = body.box();
    if (!zone.overlaps(box)) {
      double x = Math.max(zone.x(), Math.min(zone.right(), box.centreX()));
      double y = Math.max(zone.y(), Math.min(zone.bottom(), box.centreY()));
      canvas.line(
          1,
          Colours.fade(colour, 0.8),
          Math.max(box.x(), Math.min(box.right(), x)),
          box.centreY(),
          x,
          y);
      canvas.disc(x, y, 2.5, colour);
    }
  }
}
