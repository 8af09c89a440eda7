package org.panlens.ui.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panlens.internal.align.Misalignment;
import org.panlens.internal.analysis.StereoMeter;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.param.ZoneParameters;

/** Puts the state of the audio into words. */
public final class StatusMessages {
  private StatusMessages() {}

  /** What is wrong with the input, if anything. Mono matters only while the zones are on show. */
  public static Optional<Message> input(
      StereoMeter.Image image, Settings settings, boolean zonesShown) {
    return switch (image) {
      case MONO ->
          Optional.of(Message.warning("Mono input: position cannot separate it"))
              .filter(any -> zonesShown && goesByPosition(settings));
      case OUT_OF_PHASE ->
          Optional.of(
              Message.warning(
                  settings.isOn(Parameters.ALIGN_POLARITY)
                      ? "Out of phase: under Align, set Polarity to Normal"
                      : "The input is out of phase: mend it under Align"));
      case SILENT, STEREO -> Optional.empty();
    };
  }

  /** A warning while the display is lined up and the sound is not. */
  public static Optional<Message> alignment(Settings settings) {
    return Misalignment.of(settings).equals(Misalignment.NONE)
            || settings.isOn(Parameters.ALIGN_KEEP)
        ? Optional.empty()
        : Optional.of(
            Message.warning("The output is not lined up: under Align, choose Keep in output"));
  }

  /** Where the settings act, if not on the whole file. That goes for lining the channels up too. */
  public static Optional<Message> ranges(List<TimeSpan> ranges, Settings settings) {
    String times = TimeSpan.format(ranges).replace(",", ", ");
    boolean aligns = !Misalignment.of(settings).equals(Misalignment.NONE);
    Message message =
        aligns
            ? Message.warning("The settings, Align too, act only in " + times)
            : Message.plain("The settings act only in " + times);
    return ranges.isEmpty() ? Optional.empty() : Optional.of(message);
  }

  /** Why there are no stems, or no Focus, if a network could not load. */
  public static Optional<Message> network(String problem) {
    return problem.isEmpty() ? Optional.empty() : Optional.of(Message.error(problem));
  }

  /** The engine's latency and load, or its trouble. */
  public static Message engine(EditorHost.Status status) {
    return switch (status.engine()) {
      case RUNNING -> running(status);
      case INACTIVE -> Message.plain("The host has switched the plugin off");
      case STARTING -> Message.warning("Engine starting: the sound is dry");
      case LATE -> Message.warning("Engine late: the sound is dry");
      case RESTARTING -> Message.error("Engine restarting: the sound is dry");
      case FAILED -> Message.error("Engine failed: the sound is dry. Run panlens doctor");
    };
  }

  private static Message running(EditorHost.Status status) {
    String text =
        Math.round(1000 * status.latency() / status.sampleRate())
            + " ms latency   ·   load "
            + Math.round(100 * status.load())
            + " %";
    int dropouts = status.dropouts();
    return dropouts == 0
        ? Message.good(text)
        : Message.warning(text + "   ·   " + dropouts + (dropouts == 1 ? " dropout" : " dropouts"));
  }

  /** Whether a zone has only position to go by. One still at its defaults counts if it is alone. */
  private static boolean goesByPosition(Settings settings) {
    List<ZoneParameters> on =
        IntStream.range(0, Parameters.ZONES)
            .mapToObj(Parameters::zone)
            .filter(zone -> settings.isOn(zone.on()))
            .toList();
    return on.stream()
        .filter(zone -> on.size() == 1 || !Collections.disjoint(zone.all(), settings.changed()))
        .filter(
            zone ->
                settings.isActive(zone.position())
                    && zone.stems().stream().noneMatch(settings::isOn))
        .anyMatch(
            zone -> settings.get(zone.width()) / 2 - Math.abs(settings.get(zone.position())) < 100);
  }
}
