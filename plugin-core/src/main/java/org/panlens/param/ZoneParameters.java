package org.panlens.param;

import java.util.List;
import org.panlens.param.Parameter.Scale;

/**
 * The parameters of one zone. Zone N's numbers start at 100 N. Of those, 22 and 23 are taken: CLAP
 * hosts know the logarithmic twins of Low and High by them.
 */
public final class ZoneParameters {
  private static final Scale HERTZ = Scale.logarithmic(Unit.HERTZ, 20, 20_000);
  private static final Scale UNDER_LARGEST = Scale.linear(Unit.DECIBELS, -80, 0);

  private final Parameter on;
  private final Parameter position;
  private final Parameter width;
  private final Parameter slope;
  private final Parameter gain;
  private final Parameter move;
  private final Parameter low;
  private final Parameter high;
  private final Parameter solo;
  private final Parameter mute;
  private final Parameter stem;
  private final List<Parameter> stems;
  private final Parameter output;
  private final Parameter spread;
  private final Parameter tame;
  private final RangeParameters phase;
  private final RangeParameters level;
  private final RangeParameters variance;
  private final List<Parameter> all;

  ZoneParameters(Declarations table, int zone) {
    Declarations.Group group = table.group(100 * zone, "zone" + zone + ".", "Zone " + zone + " ");
    on = group.add(0, "on", Scale.SWITCH, zone == 1 ? 1 : 0, "Switches the zone on.");
    position =
        group.add(
            1,
            "position",
            Scale.linear(Unit.POSITION, -100, 100),
            0,
            "Where the zone's centre sits, from left to right.");
    width =
        group.add(
            2,
            "width",
            Scale.logarithmic(Unit.WIDTH, 2, 400),
            20,
            "How much of the panorama the zone spans.");
    slope =
        group.add(
            3,
            "slope",
            Scale.logarithmic(Unit.SLOPE, 5, 200),
            30,
            "Steeper edges leak less; gentler ones sound smoother.");
    gain = group.add(4, "gain", Scale.GAIN, 0, "Turns the zone's sound up or down.");
    move =
        group.add(
            5,
            "move",
            Scale.linear(Unit.MOVE, -200, 200),
            0,
            "Re-pans the zone's sound at equal power, stopping at the edge.");
    low = group.add(6, "low", HERTZ, 20, "Leaves out what lies below. 20 Hz is no limit.");
    high = group.add(7, "high", HERTZ, 20_000, "Leaves out what lies above. 20 kHz is no limit.");
    solo = group.add(8, "solo", Scale.SWITCH, 0, "Plays only the soloed zones.");
    mute = group.add(9, "mute", Scale.SWITCH, 0, "Takes the zone's sound out of the mix.");
    phase =
        range(
            group,
            10,
            "phase",
            Scale.linear(Unit.DEGREES, 0, 180),
            "phase difference between the channels");
    level = range(group, 13, "level", UNDER_LARGEST, "level, against the frame's loudest bin");
    variance =
        range(
            group, 16, "variance", UNDER_LARGEST, "variance of level, against the frame's largest");
    stem =
        group.add(
            19,
            "stem",
            Scale.choice("by position", "1", "2", "3", "4", "5", "6", "7", "8"),
            0,
            "Under Informed, which of the side file's stems the zone takes.");
    stems =
        List.of(
            stemChoice(group.since(2), 20, "voice", "the singing and speech"),
            stemChoice(group.since(3), 24, "drums", "the drums"),
            stemChoice(group.since(3), 25, "bass", "the bass"),
            stemChoice(group.since(3), 26, "other", "the other instruments"));
    output =
        group
            .since(2)
            .add(21, "output", Scale.OUTPUT, 0, "In a host, the output that the zone is heard on.");
    spread =
        group
            .since(3)
            .add(
                27,
                "spread",
                Scale.linear(Unit.PERCENT, 0, 200),
                100,
                "Narrows or widens the zone's sound about its position.");
    tame =
        group
            .since(3)
            .add(
                28,
                "tame",
                Scale.linear(Unit.DECIBELS, 0, 18),
                0,
                "The most by which the zone's sound is turned down while it is louder than usual.");
    all = group.members();
  }

  private static Parameter stemChoice(
      Declarations.Group group, int number, String id, String sound) {
    Scale scale = Scale.choice("any", "only", "without");
    return group.add(number, id, scale, 0, "Takes just " + sound + " in the zone, or all else.");
  }

  private static RangeParameters range(
      Declarations.Group group, int number, String id, Scale scale, String measure) {
    return new RangeParameters(
        group.add(number, id + ".low", scale, scale.min(), "Keeps bins from this " + measure + "."),
        group.add(
            number + 1, id + ".high", scale, scale.max(), "Keeps bins up to this " + measure + "."),
        group.add(
            number + 2,
            id + ".invert",
            Scale.SWITCH,
            0,
            "Keeps what lies outside the " + id + " range instead."));
  }

  public Parameter on() {
    return on;
  }

  public Parameter position() {
    return position;
  }

  public Parameter width() {
    return width;
  }

  public Parameter slope() {
    return slope;
  }

  public Parameter gain() {
    return gain;
  }

  public Parameter move() {
    return move;
  }

  public Parameter spread() {
    return spread;
  }

  public Parameter tame() {
    return tame;
  }

  public Parameter low() {
    return low;
  }

  public Parameter high() {
    return high;
  }

  public Parameter solo() {
    return solo;
  }

  public Parameter mute() {
    return mute;
  }

  /** Which of a side file's stems it takes under Informed. */
  public Parameter stem() {
    return stem;
  }

  /** The first of {@link #stems()}. */
  public Parameter voice() {
    return stems.get(0);
  }

  /**
   * One for each of {@link Parameters#STEMS}, whose value is a {@link Voice}'s ordinal. The zone
   * takes the stems marked {@code only} if there are any, and otherwise all that are not marked
   * {@code without}.
   */
  public List<Parameter> stems() {
    return stems;
  }

  /** 1 puts the zone on an output of its own, where there is one. */
  public Parameter output() {
    return output;
  }

  public RangeParameters phase() {
    return phase;
  }

  public RangeParameters level() {
    return level;
  }

  public RangeParameters variance() {
    return variance;
  }

  /** Every parameter of this zone. */
  public List<Parameter> all() {
    return all;
  }
}
