package org.panlens.ui.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.panlens.internal.analysis.Source;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.ZoneParameters;
import org.panlens.shim.EditorHost;

/** Which zone is in hand, and where new ones go. Zones are counted from 0. */
public final class Zones {
  /** A zone this near a position, in position units, is on it. */
  private static final double ON_IT = 2;

  private final EditorHost host;
  private final Edits edits;
  private int selected;
  private boolean auditioning;

  Zones(EditorHost host, Edits edits) {
    this.host = host;
    this.edits = edits;
    selected = inUse().findFirst().orElse(0);
  }

  public int selected() {
    return selected;
  }

  public void select(int zone) {
    selected = zone;
    if (auditioning) {
      host.audition(zone);
    }
  }

  public boolean isOn(int zone) {
    return edits.isOn(Parameters.zone(zone).on());
  }

  /** Selects a zone and switches it on. A new one goes to the strongest source that has none. */
  public void open(int zone, List<Source> sources) {
    select(zone);
    if (!isOn(zone)) {
      ZoneParameters parameters = Parameters.zone(zone);
      double position = edits.get(parameters.position());
      if (isIdle(zone) && position == 0) {
        position =
            sources.stream()
                .mapToDouble(source -> Math.rint(source.position()))
                .filter(free -> zoneAt(free).isEmpty())
                .findFirst()
                .orElse(0);
      }
      aim(zone, position);
    }
  }

  /**
   * Puts a zone on a position. It is the one already there, else the selected one if it does
   * nothing yet, else a fresh one. With all four at work, the selected one moves.
   */
  public void place(double position) {
    OptionalInt there = zoneAt(position);
    OptionalInt free = IntStream.range(0, Parameters.ZONES).filter(z -> !isOn(z)).findFirst();
    boolean unused = isIdle(selected) && edits.get(Parameters.zone(selected).position()) == 0;
    if (there.isPresent() || unused || free.isEmpty()) {
      aim(there.orElse(selected), position);
      return;
    }
    select(free.getAsInt());
    ZoneParameters zone = Parameters.zone(selected);
    edits.edit(gesture -> zone.all().forEach(p -> gesture.set(p, fresh(zone, p, position))));
  }

  /** Selects a zone, switches it on and centres it on a position. */
  public void aim(int zone, double position) {
    select(zone);
    edits.edit(
        gesture -> {
          gesture.set(Parameters.zone(zone).position(), position);
          gesture.set(Parameters.zone(zone).on(), 1);
        });
  }

  /** Switches the selected zone off, and selects one that is still on. */
  public void remove() {
    edits.set(Parameters.zone(selected).on(), 0);
    select(inUse().findFirst().orElse(selected));
  }

  /** Whether the selected zone is being heard alone. */
  public boolean auditioning() {
    return auditioning;
  }

  public void audition(boolean alone) {
    boolean wanted = alone && isOn(selected);
    if (wanted != auditioning) {
      auditioning = wanted;
      host.audition(wanted ? selected : -1);
    }
  }

  private static double fresh(ZoneParameters zone, Parameter parameter, double position) {
    if (parameter.equals(zone.position())) {
      return position;
    }
    return parameter.equals(zone.on()) ? 1 : parameter.defaultValue();
  }

  private IntStream inUse() {
    return IntStream.range(0, Parameters.ZONES).filter(this::isOn);
  }

  private OptionalInt zoneAt(double position) {
    return inUse()
        .filter(zone -> Math.abs(edits.get(Parameters.zone(zone).position()) - position) <= ON_IT)
        .findFirst();
  }

  /** Whether nothing of the zone has been set but its switch and its position. */
  private boolean isIdle(int index) {
    ZoneParameters zone = Parameters.zone(index);
    return zone.all().stream()
        .filter(parameter -> !parameter.equals(zone.on()) && !parameter.equals(zone.position()))
        .allMatch(parameter -> edits.get(parameter) == parameter.defaultValue());
  }
}
