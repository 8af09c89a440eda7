package org.panlens.bench.song;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Prints a table of figures a row at a time, and their means. */
public final class Rows {
  private final List<double[]> rows = new ArrayList<>();

  public Rows(String title, String... columns) {
    System.out.printf("%n%-32s", title);
    Arrays.stream(columns).forEach(column -> System.out.printf("%12s", column));
    System.out.println();
  }

  public void add(String name, double... figures) {
    rows.add(figures);
    System.out.printf("%-32s", name);
    Arrays.stream(figures).forEach(figure -> System.out.printf(Locale.ROOT, "%12.2f", figure));
    System.out.println();
  }

  /** A figure that is NaN does not count. */
  public void addMeans() {
    if (!rows.isEmpty()) {
      double[] means = new double[rows.get(0).length];
      Arrays.setAll(
          means,
          n ->
              rows.stream()
                  .mapToDouble(row -> row[n])
                  .filter(Double::isFinite)
                  .average()
                  .orElse(Double.NaN));
      add("mean", means);
    }
  }
}
