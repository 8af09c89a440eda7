package org.panlens.cli.demo;

import java.util.List;
import org.panlens.hosts.Script;
import org.panlens.param.Parameters;
import org.panlens.param.Voice;
import org.panlens.param.ZoneParameters;
import org.panlens.ui.display.ChartPainter;

/**
 * The demo's automation: five scenes of equal length.
 *
 * @param source the position of what the last scene moves, or 0 to have it move the voice
 */
record DemoAutomation(double source) {
  private static final int STEP = 128;
  private static final int VOICE_MOVE = 70;

  List<String> scenes() {
    return List.of(
        "the mix as it is",
        "the voice is lifted by 6 dB",
        "the voice fades out, and the band plays on",
        "the voice alone",
        source == 0
            ? "the mix again, with the voice moving to the right"
            : "the mix again, with the sound at %s moving to %s"
                .formatted(ChartPainter.positionName(source), ChartPainter.positionName(-source)));
  }

  Script script(long frames) {
    long scene = Math.max(8, frames / scenes().size());
    ZoneParameters zone = Parameters.zone(0);
    Script script =
        new Script()
            .at(0, zone.voice(), Voice.ONLY.ordinal())
            .at(0, zone.width(), zone.width().max())
            .curve(scene, scene + scene / 8, STEP, zone.gain(), x -> 6 * x)
            .curve(2 * scene, 2 * scene + scene / 4, STEP, zone.gain(), x -> 6 - 46 * x)
            .at(3 * scene, zone.gain(), 0)
            .at(3 * scene, zone.solo(), 1)
            .at(4 * scene, zone.solo(), 0);
    if (source != 0) {
      script
          .at(4 * scene, Parameters.METHOD, Parameters.METHOD.parse("focus"))
          .at(4 * scene, zone.voice(), Voice.ANY.ordinal())
          .at(4 * scene, zone.position(), source)
          .at(4 * scene, zone.width(), 20);
    }
    double distance = source == 0 ? VOICE_MOVE : -2 * source;
    return script.curve(4 * scene, 4 * scene + scene / 2, STEP, zone.move(), x -> distance * x);
  }
}
