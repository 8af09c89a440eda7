package org.panlens.ui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panlens.PanlensException;
import org.panlens.internal.analysis.PannedSource;
import org.panlens.internal.text.Typed;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.Voice;
import org.panlens.param.ZoneParameters;

/** Which zone is selected, and where new ones go. Zones are counted from 0. */
public final class Zones {
  /** A zone this near a position, in position units, is on it. */
  private static final double ON_IT = 2;

  /** Where a new zone goes if every source has one. */
  private static final double[] SPARE_PLACES = {0, -50, 50, -85, 85, -25, 25};

  private static final int LONGEST_NAME = 24;

  private final EditorHost host;
  private final Edits edits;
  private int selected;
  private boolean unfolded;

  /** Whether the selected zone was on show when last looked at, and the recalls until then. */
  private boolean wasShown = true;

  private int recalls;

  private int auditioned = -1;
  private boolean switchedOnToHear;

  Zones(EditorHost host, Edits edits) {
    this.host = host;
    this.edits = edits;
  }

  /**
   * Whether the zones and their controls are on show. An editor opens on the faders alone, and
   * shows the zones from when the settings use one or the user asks for one, until the last is
   * removed.
   */
  public boolean unfolded() {
    unfolded = unfolded || inUse();
    return unfolded;
  }

  private boolean inUse() {
    return Stream.of(Parameters.METHOD, Parameters.REST_GAIN, Parameters.REST_OUTPUT)
            .anyMatch(edits::isOn)
        || all().anyMatch(zone -> !isUntouched(zone) || (zone > 0 && isShown(zone)));
  }

  /** The selected zone. If a preset, an undo or the host has switched that off, one that is on. */
  public int selected() {
    if (!isShown(selected) && (wasShown || recalls != edits.recalls())) {
      selected = shown().findFirst().orElse(selected);
    }
    wasShown = isShown(selected);
    recalls = edits.recalls();
    return selected;
  }

  public void select(int zone) {
    unfolded = true;
    selected = zone;
    wasShown = isShown(zone);
    recalls = edits.recalls();
    audition(auditioning());
  }

  /** Whether a zone is on, or waits for its first effect on the sound to switch it on. */
  public boolean isShown(int zone) {
    return isOn(zone) || edits.pendingZones().has(zone);
  }

  public boolean isPending(int zone) {
    return !isOn(zone) && edits.pendingZones().has(zone);
  }

  /** Whether a zone is neither on show nor holds any work. */
  public boolean isVacant(int zone) {
    return !isShown(zone) && isIdle(zone);
  }

  /** The settings as if the pending zones were on. */
  public Settings asShown() {
    Settings settings = edits.settings();
    for (int zone = 0; zone < Parameters.ZONES; zone++) {
      if (isPending(zone)) {
        settings = settings.with(Parameters.zone(zone).on(), 1);
      }
    }
    return settings;
  }

  /** Whether nothing has been done with a zone yet. */
  public boolean isUntouched(int zone) {
    return isIdle(zone) && position(zone) == 0;
  }

  /** What the user calls a zone, or an empty string. */
  public String name(int zone) {
    return edits.texts().get(ProjectTexts.nameOf(zone));
  }

  public void rename(int zone, String typed) {
    String name = Typed.oneLine(typed);
    if (!name.equals(shortened(name))) {
      throw new PanlensException("a zone's name has at most " + LONGEST_NAME + " characters");
    }
    edits.edit(gesture -> gesture.setText(ProjectTexts.nameOf(zone), name));
  }

  /** As much of a name as a zone can have. */
  static String shortened(String name) {
    int length = Math.min(LONGEST_NAME, name.codePointCount(0, name.length()));
    return name.substring(0, name.offsetByCodePoints(0, length));
  }

  /** Selects a zone. A vacant one is made, on the strongest source that has none. */
  public void open(int zone, List<PannedSource> sources) {
    if (isVacant(zone)) {
      DoubleStream places =
          DoubleStream.concat(
              sources.stream().mapToDouble(source -> Math.rint(source.position())),
              DoubleStream.of(SPARE_PLACES));
      make(
          zone,
          Map.of(
              Parameters.zone(zone).position(),
              places.filter(this::isClear).findFirst().orElse(0)));
    }
    select(zone);
  }

  /** Puts a zone on a position: the one already there, or else a {@linkplain #spare spare} one. */
  public void place(double position) {
    OptionalInt there = zoneAt(position);
    OptionalInt spare = spare();
    if (there.isPresent() || spare.isEmpty()) {
      aim(there.orElse(selected()), position);
    } else {
      make(spare.getAsInt(), Map.of(Parameters.zone(spare.getAsInt()).position(), position));
    }
  }

  /** Selects the zone that takes the voice, or makes one: as wide as can be, for its reverb too. */
  public void takeVoice(double position) {
    OptionalInt there = voiceZone();
    if (there.isPresent()) {
      select(there.getAsInt());
      return;
    }
    String advice = "all four zones are in use: remove one, or have one take Voice";
    int index = spare().orElseThrow(() -> new PanlensException(advice));
    ZoneParameters zone = Parameters.zone(index);
    double only = Voice.ONLY.ordinal();
    make(
        index,
        Map.of(zone.position(), position, zone.width(), zone.width().max(), zone.voice(), only));
  }

  /** Turns the gain of the zone that takes the voice, if there is one. */
  public void turnVoice(double notches, boolean fine) {
    voiceZone().ifPresent(zone -> edits.turn(Parameters.zone(zone).gain(), notches, fine));
  }

  /** Turns the gain of the zone on a position, if there is one. */
  public void turnAt(double position, double notches, boolean fine) {
    zoneAt(position).ifPresent(zone -> edits.turn(Parameters.zone(zone).gain(), notches, fine));
  }

  /** Selects a zone and centres it on a position. */
  public void aim(int zone, double position) {
    select(zone);
    edits.set(Parameters.zone(zone).position(), position);
  }

  /** Switches the selected zone on or off. It keeps its settings, and stays selected. */
  public void toggle() {
    int zone = selected();
    edits.pendingZones().set(zone, false);
    edits.toggle(Parameters.zone(zone).on());
    select(zone);
  }

  /** Clears the selected zone away, and selects one that is still on. */
  public void remove() {
    int zone = selected();
    audition(false);
    edits.pendingZones().set(zone, false);
    edits.edit(gesture -> reset(gesture, zone, Map.of(Parameters.zone(zone).on(), 0.0)));
    select(shown().findFirst().orElse(zone));
    unfolded = shown().findAny().isPresent();
  }

  /** Whether the selected zone is being heard alone. */
  public boolean auditioning() {
    return auditioned >= 0;
  }

  /** A pending zone is switched on for as long as it is heard alone. */
  public void audition(boolean alone) {
    int wanted = alone && isShown(selected) ? selected : -1;
    if (wanted == auditioned) {
      return;
    }
    if (switchedOnToHear && !hasEffect(auditioned)) {
      switchWithoutUndo(auditioned, 0);
    }
    auditioned = wanted;
    host.audition(wanted);
    switchedOnToHear = wanted >= 0 && isPending(wanted);
    if (switchedOnToHear) {
      switchWithoutUndo(wanted, 1);
    }
  }

  private void switchWithoutUndo(int zone, double on) {
    edits.finish();
    edits.restore(new Snapshot(Map.of(Parameters.zone(zone).on(), on), Map.of()));
  }

  /**
   * The selected zone if nothing has been done with it yet, else one that is off, vacant if any is.
   */
  private OptionalInt spare() {
    if (isUntouched(selected())) {
      return OptionalInt.of(selected);
    }
    return IntStream.concat(all().filter(this::isVacant), all().filter(zone -> !isShown(zone)))
        .findFirst();
  }

  /** Makes a zone afresh. Where switching it on could change the sound, it is left pending. */
  private void make(int zone, Map<Parameter, Double> values) {
    boolean disturbs =
        edits.isOn(Parameters.REST_GAIN)
            || edits.isOn(Parameters.REST_OUTPUT)
            || all().anyMatch(other -> isOn(other) && hasEffect(other));
    Map<Parameter, Double> wanted = new HashMap<>(values);
    wanted.put(Parameters.zone(zone).on(), disturbs && !isOn(zone) ? 0.0 : 1.0);
    edits.pendingZones().set(zone, false);
    edits.edit(gesture -> reset(gesture, zone, wanted));
    edits.pendingZones().set(zone, !isOn(zone));
    select(zone);
  }

  private static void reset(Gesture gesture, int zone, Map<Parameter, Double> values) {
    Parameters.zone(zone)
        .all()
        .forEach(p -> gesture.set(p, values.getOrDefault(p, p.defaultValue())));
    gesture.setText(ProjectTexts.nameOf(zone), "");
  }

  private OptionalInt voiceZone() {
    return shown()
        .filter(zone -> StemChoice.of(zone, edits.settings()).equals(StemChoice.VOICE))
        .findFirst();
  }

  /** A zone that spans the whole panorama is on no position. */
  private OptionalInt zoneAt(double position) {
    return shown()
        .filter(zone -> edits.get(Parameters.zone(zone).width()) < 200)
        .filter(zone -> Math.abs(position(zone) - position) <= ON_IT)
        .findFirst();
  }

  /** Whether a position is well off the middle of every zone. */
  private boolean isClear(double place) {
    return shown()
        .allMatch(
            zone ->
                Math.abs(position(zone) - place)
                    > Math.min(20, edits.get(Parameters.zone(zone).width()) / 2 + ON_IT));
  }

  private static IntStream all() {
    return IntStream.range(0, Parameters.ZONES);
  }

  private IntStream shown() {
    return all().filter(this::isShown);
  }

  private boolean isOn(int zone) {
    return edits.isOn(Parameters.zone(zone).on());
  }

  private double position(int zone) {
    return edits.get(Parameters.zone(zone).position());
  }

  private boolean hasEffect(int zone) {
    return PendingZones.effects(Parameters.zone(zone)).stream()
        .anyMatch(parameter -> edits.get(parameter) != parameter.defaultValue());
  }

  /** Whether nothing of the zone has been set but its switch and its position. */
  private boolean isIdle(int index) {
    ZoneParameters zone = Parameters.zone(index);
    return name(index).isEmpty()
        && zone.all().stream()
            .filter(parameter -> !parameter.equals(zone.on()) && !parameter.equals(zone.position()))
            .allMatch(parameter -> edits.get(parameter) == parameter.defaultValue());
  }
}
