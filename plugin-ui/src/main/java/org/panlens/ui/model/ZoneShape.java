package org.panlens.ui.model;

import org.panlens.internal.filter.Band;
import org.panlens.internal.focus.FocusShape;
import org.panlens.internal.informed.InformedEstimator;
import org.panlens.internal.method.Sigmoid;
import org.panlens.internal.method.Zone;
import org.panlens.param.Method;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.ZoneParameters;
import org.panlens.side.Stem;

/**
 * A zone as the display shows it.
 *
 * @param centre its position, or that of the stem that it takes by name
 * @param stemName the side file's stem that it takes, or an empty string if it goes by position
 * @param name what the user calls it, or an empty string
 * @param pending whether it waits for an effect before it is switched on
 */
public record ZoneShape(
    int index,
    Settings settings,
    double centre,
    double width,
    String stemName,
    String name,
    boolean pending) {
  /** A stem has no width, but its zone needs one to be seen and held. */
  private static final double STEM_WIDTH = 10;

  public static ZoneShape of(int index, EditorModel model) {
    Settings settings = model.zones().asShown();
    SideFileChoice side = model.side();
    String name = model.zones().name(index);
    boolean pending = model.zones().isPending(index);
    ZoneParameters zone = Parameters.zone(index);
    double position = settings.get(zone.position());
    int stem = settings.method() == Method.INFORMED ? (int) settings.get(zone.stem()) : 0;
    if (stem == 0) {
      return new ZoneShape(
          index, settings, position, settings.get(zone.width()), "", name, pending);
    }
    double centre = side.stem(stem).map(Stem::position).orElse(position);
    return new ZoneShape(index, settings, centre, STEM_WIDTH, side.stemName(stem), name, pending);
  }

  /** What the editor calls one of a zone's parameters. "Width" would read as stereo width. */
  public static String nameOf(Parameter parameter) {
    String id = parameter.id().substring(parameter.id().indexOf('.') + 1);
    return id.equals("width") ? "Span" : Message.sentence(id);
  }

  public ZoneParameters parameters() {
    return Parameters.zone(index);
  }

  public boolean byPosition() {
    return stemName.isEmpty();
  }

  private StemChoice stems() {
    return StemChoice.of(index, settings);
  }

  public double low() {
    return settings.get(parameters().low());
  }

  public double high() {
    return settings.get(parameters().high());
  }

  /** Where a source at the centre ends up. */
  public double destination() {
    return Math.max(-100, Math.min(100, centre + settings.get(parameters().move())));
  }

  /** Whether its sound is in the output at all. */
  public boolean audible() {
    return settings.isActive(parameters().gain());
  }

  /** Whether Tame is at work on it. */
  public boolean tames() {
    return audible() && settings.isOn(parameters().tame());
  }

  /** What it does, in a few words. */
  public String summary() {
    ZoneParameters zone = parameters();
    String gain = zone.gain().format(settings.get(zone.gain()));
    boolean flat = settings.get(zone.gain()) == 0;
    double spread = settings.get(zone.spread());
    String effect = gain;
    if (spread != zone.spread().defaultValue()) {
      effect = (flat ? "" : gain + " · ") + "Spread " + zone.spread().format(spread);
    } else if (flat && tames()) {
      effect = "Tame";
    }
    if (settings.isOn(zone.mute())) {
      effect = "Mute";
    } else if (settings.isOn(zone.solo())) {
      effect = flat ? "Solo" : "Solo " + gain;
    }

    String called = !name.isEmpty() ? name : byPosition() ? stems().words() : stemName;
    return (called + "  " + (pending ? "Ready" : effect)).strip()
        + (settings.isOn(zone.output()) ? " · own output" : "");
  }

  /** Whether the two take some of the same sound, of which each then gets only a part. */
  public boolean sharesWith(ZoneShape other) {
    if (index == other.index || !stems().overlaps(other.stems())) {
      return false;
    }
    boolean across =
        (byPosition() || other.byPosition())
            ? Math.abs(centre - other.centre) < (width + other.width) / 2
            : stemName.equals(other.stemName);
    return across && low() < other.high() && other.low() < high();
  }

  /** How much of a lone source at each position the method puts in the zone, from 0 to 1. */
  public float[] mask(float[] positions) {
    float[] mask = new float[positions.length];
    switch (settings.method()) {
      case SIGMOID, ADRESS -> Sigmoid.mask(Zone.of(index, settings), positions, mask);
      case FOCUS -> {
        for (int i = 0; i < mask.length; i++) {
          mask[i] = (float) FocusShape.at(positions[i] - centre, width);
        }
      }
      case INFORMED -> {
        for (int i = 0; i < mask.length; i++) {
          mask[i] = InformedEstimator.share(positions[i], (float) centre, (float) width);
        }
      }
    }
    return mask;
  }

  /** How much of each frequency its limits let through, from 0 to 1. */
  public float[] band(float[] hertz) {
    return new Band(hertz).of(Zone.of(index, settings));
  }
}
