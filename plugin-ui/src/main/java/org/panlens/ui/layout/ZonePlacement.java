package org.panlens.ui.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.panlens.param.Parameters;
import org.panlens.ui.control.MoveHandle;
import org.panlens.ui.control.ZoneBadge;
import org.panlens.ui.control.ZoneBody;
import org.panlens.ui.display.Axes;
import org.panlens.ui.draw.Box;
import org.panlens.ui.model.ZoneShape;

/**
 * Where the zones' outlines, handles and badges go, so that zones in one place can each be seen and
 * held. Outlines that would coincide are nested, each handle has a height of its own within its
 * zone, and badges stand beside the zones wherever there is room.
 */
final class ZonePlacement {
  private static final double NESTING = 4;
  private static final double LEAST_NESTED_SIZE = 12;
  private static final double ROW = 24;
  private static final double BADGE_HEIGHT = 20;
  private static final double BADGE_GAP = 16;

  /** A badge is as wide as its number, and about this much for each character after it. */
  private static final double CHARACTER_WIDTH = 6.9;

  /** A zone that spans more than this share of the display has room for badges inside it. */
  private static final double WIDE = 0.6;

  /** The cost of covering another badge or a handle. Covering an outline costs its area. */
  private static final double FORBIDDEN = 1e6;

  private final Axes axes;
  private final Map<ZoneShape, Box> outlines = new LinkedHashMap<>();
  private final Map<ZoneShape, Box> handles = new LinkedHashMap<>();
  private final List<Box> badges = new ArrayList<>();

  ZonePlacement(Axes axes, List<ZoneShape> shapes) {
    this.axes = axes;
    // The larger zone goes around the smaller, which has the fewer places for its handle.
    Comparator<ZoneShape> bySize = Comparator.comparingDouble(shape -> -area(shape));
    List<ZoneShape> sorted = new ArrayList<>(shapes.stream().sorted(bySize).toList());
    sorted.forEach(shape -> outlines.put(shape, nested(shape)));
    Collections.reverse(sorted);
    sorted.forEach(shape -> handles.put(shape, freeHandle(shape)));
  }

  /** That of the zone's true extent. */
  double area(ZoneShape shape) {
    return ZoneBody.frame(axes, shape, shape.centre()).area();
  }

  Box outline(ZoneShape shape) {
    return Objects.requireNonNull(outlines.get(shape));
  }

  Box handle(ZoneShape shape) {
    return Objects.requireNonNull(handles.get(shape));
  }

  /** Places a zone's badge, clear of those placed before. */
  Box badge(ZoneShape shape, String words) {
    Box field = axes.box();
    Box own = outline(shape);
    double meter = shape.tames() ? ZoneBadge.REDUCTION_WIDTH : 0;
    double width = Math.min(field.width() - 4, 34 + CHARACTER_WIDTH * length(words) + meter);
    List<Box> narrow =
        outlines.values().stream().filter(box -> box.width() < WIDE * field.width()).toList();
    List<Double> lefts =
        new ArrayList<>(List.of(own.x() + BADGE_GAP, own.right() - BADGE_GAP - width));
    narrow.forEach(
        box -> lefts.addAll(List.of(box.right() + BADGE_GAP, box.x() - BADGE_GAP - width)));
    double wantedTop = own.y() + Math.min(BADGE_GAP, (own.height() - BADGE_HEIGHT) / 2);

    List<Box> places = new ArrayList<>();
    for (double left : lefts) {
      for (int row = -Parameters.ZONES; row <= 2 * Parameters.ZONES; row++) {
        places.add(
            new Box(left, wantedTop + row * ROW, width, BADGE_HEIGHT).movedInto(field.inset(2, 2)));
      }
    }
    Box best =
        cheapest(
            places,
            place ->
                FORBIDDEN * (covered(place, badges) + covered(place, handles.values()))
                    + covered(place, narrow)
                    + Math.abs(place.y() - wantedTop)
                    + 4
                        * Math.max(
                            0, Math.max(own.y() - place.centreY(), place.centreY() - own.bottom()))
                    + Math.max(0, Math.max(own.x() - place.right(), place.x() - own.right())) / 4);
    badges.add(best.inset(-1, -1));
    return best;
  }

  /** An outline whose edges are drawn in from any earlier ones, though never past its centre. */
  private Box nested(ZoneShape shape) {
    Box box = ZoneBody.frame(axes, shape, shape.centre());
    double centre = axes.x(shape.centre());
    for (Box outer : outlines.values()) {
      if (box.overlaps(outer)) {
        double left = Math.min(centre - 1, clear(box.x(), outer.x(), 1));
        double top = clear(box.y(), outer.y(), 1);
        double right = Math.max(centre + 1, clear(box.right(), outer.right(), -1));
        double bottom = clear(box.bottom(), outer.bottom(), -1);
        if (right - left >= LEAST_NESTED_SIZE) {
          box = Box.between(left, box.y(), right, box.bottom());
        }
        if (bottom - top >= LEAST_NESTED_SIZE) {
          box = Box.between(box.x(), top, box.right(), bottom);
        }
      }
    }
    return box;
  }

  private static double clear(double edge, double outer, int inwards) {
    return Math.abs(edge - outer) < NESTING - 1 ? outer + inwards * NESTING : edge;
  }

  /** Low in its zone, off the other handles' heights, and in as few other zones as can be. */
  private Box freeHandle(ZoneShape shape) {
    Box own = outline(shape);
    double size = MoveHandle.SIZE;
    List<Box> places = new ArrayList<>();
    double y = Math.max(own.centreY(), own.bottom() - 2 * ROW);
    y = own.height() < 6 * ROW ? Math.max(own.centreY(), own.bottom() - size + 4) : y;
    do {
      places.add(Box.around(axes.x(shape.centre()), y, size, size));
      y -= ROW;
    } while (y > own.y() + size / 2);
    List<Box> others =
        outlines.keySet().stream()
            .filter(other -> other.index() != shape.index())
            .map(this::outline)
            .toList();
    List<Box> heights =
        handles.values().stream()
            .map(box -> new Box(axes.box().x(), box.y(), axes.box().width(), size))
            .toList();
    Box best =
        cheapest(
            places,
            place -> FORBIDDEN * covered(place, heights) + Math.rint(covered(place, others)));
    return Box.around(axes.x(shape.destination()), best.centreY(), size, size);
  }

  /** In characters, of which spaces, stops and the like count half. */
  private static double length(String words) {
    return words.chars().mapToDouble(letter -> " .,·ilrt1".indexOf(letter) < 0 ? 1 : 0.5).sum();
  }

  /** The first of the cheapest. */
  private static Box cheapest(List<Box> places, ToDoubleFunction<Box> cost) {
    return Collections.min(places, Comparator.comparingDouble(cost));
  }

  private static double covered(Box box, Collection<Box> others) {
    double area = 0;
    for (Box other : others) {
      area += box.within(other).area();
    }
    return area;
  }
}
