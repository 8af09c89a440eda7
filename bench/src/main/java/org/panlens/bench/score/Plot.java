package org.panlens.bench.score;

import java.util.List;
import java.util.Locale;

/** An SVG of the image SDR of panned sources against the distance to their nearest neighbours. */
final class Plot {
  private static final List<String> ENTRANTS = List.of("focus", "sigmoid", "adress", "pvsdemix");

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#777777");

  private static final int[] GROUP_EDGES = {0, 5, 12, 25, 50, 201};
  private static final int[] TICKS = {0, 2, 5, 10, 20, 50, 100, 150};
  private static final int LOWEST = -15;
  private static final int HIGHEST = 30;
  private static final int LEFT = 64;
  private static final int RIGHT = 740;
  private static final int TOP = 20;
  private static final int BOTTOM = 380;

  private final StringBuilder svg = new StringBuilder();

  private Plot() {}

  static String of(List<Score> scores) {
    Plot plot = new Plot();
    plot.frame();
    for (int index = ENTRANTS.size() - 1; index >= 0; index--) {
      String name = ENTRANTS.get(index);
      List<Score> own =
          scores.stream()
              .filter(
                  score -> score.condition() == Condition.PANNED && score.entrant().equals(name))
              .toList();
      if (!own.isEmpty()) {
        plot.series(index, own);
      }
    }
    return plot.svg + "</svg>\n";
  }

  private void frame() {
    svg.append("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 760 436'");
    svg.append(" font-family='sans-serif' font-size='13'>\n");
    svg.append("<rect width='760' height='436' fill='white'/>\n");
    for (int decibels = LOWEST; decibels <= HIGHEST; decibels += 5) {
      line(LEFT, y(decibels), RIGHT, y(decibels), decibels == 0 ? "#888" : "#e4e4e4", 1);
      text(LEFT - 8, y(decibels) + 4, "end", "" + decibels);
    }
    for (int distance : TICKS) {
      line(x(distance), BOTTOM, x(distance), BOTTOM + 5, "#888", 1);
      text(x(distance), BOTTOM + 20, "middle", "" + distance);
    }
    text(402, BOTTOM + 44, "middle", "Distance to the nearest other source, in position units");
    svg.append("<g transform='rotate(-90)'>\n");
    text(-200, 22, "middle", "Image SDR in dB");
    svg.append("</g>\n");
  }

  /** A dot a source, and a line through the means of groups of them. */
  private void series(int index, List<Score> scores) {
    String colour = COLOURS.get(index);
    for (Score score : scores) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<circle cx='%.1f' cy='%.1f' r='2.5' fill='%s' opacity='0.45'/>%n",
              x(score.clearance()),
              y(score.imageSdr()),
              colour));
    }
    svg.append("<polyline fill='none' stroke-width='3' stroke='" + colour + "' points='");
    for (int edge = 1; edge < GROUP_EDGES.length; edge++) {
      int from = GROUP_EDGES[edge - 1];
      int to = GROUP_EDGES[edge];
      List<Score> group =
          scores.stream().filter(s -> s.clearance() >= from && s.clearance() < to).toList();
      if (!group.isEmpty()) {
        double x = x(group.stream().mapToDouble(Score::clearance).average().orElseThrow());
        double y = y(group.stream().mapToDouble(Score::imageSdr).average().orElseThrow());
        svg.append(String.format(Locale.ROOT, "%.1f,%.1f ", x, y));
      }
    }
    svg.append("'/>\n");
    int row = TOP + 14 + 20 * index;
    line(LEFT + 14, row, LEFT + 42, row, colour, 3);
    text(LEFT + 50, row + 4, "start", ENTRANTS.get(index));
  }

  private void line(double x1, double y1, double x2, double y2, String colour, int width) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<path d='M%.1f %.1fL%.1f %.1f' stroke='%s' stroke-width='%d'/>%n",
            x1,
            y1,
            x2,
            y2,
            colour,
            width));
  }

  private void text(double x, double y, String anchor, String words) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>%n",
            x,
            y,
            anchor,
            words));
  }

  private static double x(double distance) {
    return LEFT + (RIGHT - LEFT) * Math.sqrt(Math.min(distance, 150) / 150);
  }

  private static double y(double decibels) {
    double shown = Math.max(LOWEST, Math.min(HIGHEST, decibels));
    return BOTTOM - (BOTTOM - TOP) * (shown - LOWEST) / (HIGHEST - LOWEST);
  }
}
