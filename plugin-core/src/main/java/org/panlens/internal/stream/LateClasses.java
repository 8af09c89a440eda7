package org.panlens.internal.stream;

import java.util.List;

/**
 * The classes of the audio path that no constructor touches. Left to themselves they would be read
 * from disk, on the audio thread, when a control first needs them.
 */
public final class LateClasses {
  private static final List<String> NAMES =
      List.of(
          "filter.BinMeasures",
          "filter.Measure",
          "focus.FocusShape",
          "focus.BandArrays",
          "focus.ZoneSummary",
          "math.Vectors");

  private LateClasses() {}

  /** With their nested classes, among which are the tables of their switches. */
  public static void load() {
    try {
      for (String name : NAMES) {
        for (Class<?> member : Class.forName("org.panlens.internal." + name).getNestMembers()) {
          Class.forName(member.getName());
        }
      }
    } catch (ClassNotFoundException e) {
      throw new LinkageError("a class of Panlens is missing", e);
    }
  }
}
