package org.panlens.ui.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panlens.internal.method.Zone;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.Voice;
import org.panlens.ui.display.Legend;

/**
 * Which of the network's stems a zone takes. Its four parameters act as one control.
 *
 * @param set has bit n for stem n
 */
public record StemChoice(int set) {
  private static final int COUNT = Parameters.STEMS.size();

  public static final StemChoice ALL = new StemChoice((1 << COUNT) - 1);
  static final StemChoice VOICE = new StemChoice(1);

  /** All of them under Informed, which has no use for them. */
  public static StemChoice of(int zone, Settings settings) {
    return new StemChoice(Zone.of(zone, settings).stems());
  }

  public boolean has(int stem) {
    return (set >> stem & 1) != 0;
  }

  /** After a click on a stem: from all of them, that one alone; otherwise one more or one fewer. */
  public StemChoice toggled(int stem) {
    int toggled = equals(ALL) ? 1 << stem : set ^ (1 << stem);
    return toggled == 0 ? ALL : new StemChoice(toggled);
  }

  public static StemChoice allBut(int stem) {
    return new StemChoice(ALL.set ^ (1 << stem));
  }

  boolean overlaps(StemChoice other) {
    return (set & other.set) != 0;
  }

  /** In a word or two, or none for all of them. */
  String words() {
    int count = Integer.bitCount(set);
    if (count == 0) {
      return "No stem";
    }
    if (count == COUNT - 1) {
      return "No " + Parameters.STEMS.get(Integer.numberOfTrailingZeros(~set)).id();
    }
    return equals(ALL)
        ? ""
        : IntStream.range(0, COUNT)
            .filter(this::has)
            .mapToObj(Legend::stemName)
            .collect(Collectors.joining(" + "));
  }

  /** Gives a zone this choice in one edit, by marking the fewer stems. */
  public void apply(Edits edits, int zone) {
    boolean most = Integer.bitCount(set) >= COUNT - 1;
    Map<Parameter, Double> marks = new LinkedHashMap<>();
    for (int stem = 0; stem < COUNT; stem++) {
      Voice mark = has(stem) == most ? Voice.ANY : most ? Voice.WITHOUT : Voice.ONLY;
      marks.put(Parameters.zone(zone).stems().get(stem), (double) mark.ordinal());
    }
    edits.edit(gesture -> gesture.take(new Snapshot(marks, Map.of())));
  }
}
