package org.panlens.ui.display;

import java.util.ArrayList;
import java.util.List;
import org.panlens.internal.analysis.PannedSource;
import org.panlens.ui.draw.Box;

/**
 * The display's parts within a box: from the top, the sources' marks, the energy by position, and
 * the field, which has the frequencies to its left, the phase lane to its right and the positions
 * below.
 */
public record Chart(Box box) {
  private static final double GUTTER = 46;
  private static final double MARKS_HEIGHT = 26;
  private static final double PROFILE_HEIGHT = 48;
  private static final double AXIS_HEIGHT = 26;
  private static final double MARK_WIDTH = 34;

  /**
   * A source's mark.
   *
   * @param labelled false where a stronger neighbour's label leaves no room
   */
  public record Mark(PannedSource source, Box box, boolean labelled) {}

  public Axes axes() {
    return new Axes(
        Box.between(
            box.x() + GUTTER,
            box.y() + MARKS_HEIGHT + profile().height(),
            box.right() - GUTTER,
            box.bottom() - AXIS_HEIGHT));
  }

  public Box profile() {
    double height = Math.min(PROFILE_HEIGHT, box.height() / 7);
    return new Box(box.x() + GUTTER, box.y() + MARKS_HEIGHT, box.width() - 2 * GUTTER, height);
  }

  public Box phaseLane() {
    Box field = axes().box();
    return new Box(field.right() + 16, field.y(), 10, field.height());
  }

  /** The marks for sources that are given strongest first. */
  public List<Mark> marks(List<PannedSource> sources) {
    List<Mark> marks = new ArrayList<>();
    for (PannedSource source : sources) {
      double x = axes().x(source.position());
      boolean room =
          marks.stream()
              .noneMatch(m -> m.labelled() && Math.abs(m.box().centreX() - x) < MARK_WIDTH - 4);
      Box place = Box.around(x, box.y() + MARKS_HEIGHT / 2, room ? MARK_WIDTH : 12, MARKS_HEIGHT);
      marks.add(new Mark(source, place, room));
    }
    return marks;
  }
}
