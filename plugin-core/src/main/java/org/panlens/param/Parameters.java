package org.panlens.param;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panlens.PanlensException;
import org.panlens.internal.text.Typed;
import org.panlens.param.Parameter.Scale;

/**
 * Every parameter. The plugin's table, the command line and the manual come from this one.
 *
 * <p>Hosts store automation as a number and a fraction of the range, so neither a number, a range
 * nor a list of choices may change once it is released. A new one is declared through {@code
 * since}, with a default that keeps the sound as it was.
 */
public final class Parameters {
  /** How many zones there are. */
  public static final int ZONES = 4;

  private static final Declarations TABLE = new Declarations();
  private static final List<ZoneParameters> ZONE =
      IntStream.rangeClosed(1, ZONES).mapToObj(zone -> new ZoneParameters(TABLE, zone)).toList();
  private static final Declarations.Group GLOBAL = TABLE.group(0, "", "");

  public static final Parameter REST_GAIN =
      GLOBAL.add(1, "rest.gain", Scale.GAIN, 0, "Turns what lies in no zone up or down.");
  public static final Parameter OUTPUT_GAIN =
      GLOBAL.add(2, "output.gain", Scale.GAIN, 0, "Turns the whole output up or down.");

  /** Its value is a {@link Method}'s ordinal. */
  public static final Parameter METHOD =
      GLOBAL.add(
          3,
          "method",
          Scale.choice("sigmoid", "adress", "focus", "informed"),
          0,
          "What decides which part of the mix lies in a zone.");

  /** Its value is a {@link Latency}'s ordinal. */
  public static final Parameter LATENCY =
      GLOBAL.add(
          4,
          "latency",
          Scale.choice("live", "studio", "fine"),
          1,
          "Trades delay against frequency resolution.");

  public static final Parameter BYPASS =
      GLOBAL.add(5, "bypass", Scale.SWITCH, 0, "Passes the input, with the same delay.");

  /** How late the right channel is; negative where the left one is late. */
  public static final Parameter ALIGN_DELAY =
      GLOBAL
          .since(2)
          .add(
              6,
              "align.delay",
              Scale.linear(Unit.MILLISECONDS, -1, 1),
              0,
              "How late the input's right channel is; negative for the left.");

  /** Its value is a {@link Polarity}'s ordinal. */
  public static final Parameter ALIGN_POLARITY =
      GLOBAL
          .since(2)
          .add(
              7,
              "align.polarity",
              Scale.choice("normal", "right inverted", "left inverted"),
              0,
              "Which of the input's channels is inverted.");

  public static final Parameter ALIGN_KEEP =
      GLOBAL
          .since(2)
          .add(8, "align.keep", Scale.SWITCH, 0, "Lines the channels up in the output too.");

  public static final Parameter REST_OUTPUT =
      GLOBAL
          .since(2)
          .add(
              20,
              "rest.output",
              Scale.OUTPUT,
              0,
              "In a host, the output that the rest is heard on.");

  /** The faders of the stems that the network finds: voice, drums, bass and other. */
  public static final List<StemParameters> STEMS =
      List.of(
          stem(30, "voice", "the singing and speech"),
          stem(40, "drums", "the drums and percussion"),
          stem(50, "bass", "the bass"),
          stem(60, "other", "the other instruments"));

  /** What chooses the output of each zone, and then of the rest. */
  public static final List<Parameter> OUTPUTS =
      Stream.concat(ZONE.stream().map(ZoneParameters::output), Stream.of(REST_OUTPUT)).toList();

  /** In the order of {@link Parameter#index()}. */
  public static final List<Parameter> ALL = TABLE.all();

  private Parameters() {}

  private static StemParameters stem(int firstNumber, String id, String sound) {
    Declarations.Group group = GLOBAL.since(3);
    return new StemParameters(
        id,
        group.add(firstNumber, id + ".gain", Scale.GAIN, 0, "Turns " + sound + " up or down."),
        group.add(firstNumber + 1, id + ".mute", Scale.SWITCH, 0, "Takes " + sound + " out."),
        group.add(firstNumber + 2, id + ".solo", Scale.SWITCH, 0, "Plays only the soloed stems."));
  }

  /** The parameters of a zone, counted from 0: {@code zone(0).gain()} is {@code zone1.gain}. */
  public static ZoneParameters zone(int index) {
    return ZONE.get(index);
  }

  /**
   * The parameter with this id, in any letter case.
   *
   * @throws PanlensException if there is none, naming the nearest
   */
  public static Parameter find(String id) {
    String wanted = Typed.fold(id);
    for (Parameter parameter : ALL) {
      if (parameter.id().equals(wanted)) {
        return parameter;
      }
    }
    // A bare name, as the command's options have it, means the first zone's.
    List<String> ids = ALL.stream().map(Parameter::id).toList();
    String nearest = ids.contains("zone1." + wanted) ? "zone1." + wanted : Typed.nearest(id, ids);
    throw new PanlensException(
        "unknown parameter " + Typed.quote(id) + "; the nearest is " + nearest);
  }
}
