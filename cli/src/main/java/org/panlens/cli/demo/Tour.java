package org.panlens.cli.demo;

import java.util.List;
import org.panlens.param.Parameters;
import org.panlens.param.ZoneParameters;
import org.panlens.shim.host.Script;

/** The demo's automation: five scenes of equal length. */
final class Tour {
  static final List<String> SCENES =
      List.of(
          "the mix as it is",
          "the centre fades out; the low end stays",
          "the centre alone",
          "a soloed zone sweeps from left to right",
          "the mix again, with its centre moving to the right");

  private static final int STEP = 128;

  private Tour() {}

  static Script script(long frames) {
    long scene = Math.max(4, frames / SCENES.size());
    ZoneParameters zone = Parameters.zone(0);
    return new Script()
        .at(0, Parameters.METHOD, Parameters.METHOD.parse("focus"))
        .at(0, zone.low(), 140)
        .curve(scene, scene + scene / 3, STEP, zone.gain(), x -> -40 * x)
        .at(2 * scene, zone.gain(), 0)
        .at(2 * scene, zone.solo(), 1)
        .at(3 * scene, zone.width(), 60)
        .curve(3 * scene, 4 * scene - 1, STEP, zone.position(), x -> 180 * x - 90)
        .at(4 * scene, zone.solo(), 0)
        .at(4 * scene, zone.width(), 20)
        .at(4 * scene, zone.position(), 0)
        .curve(4 * scene, 4 * scene + scene / 2, STEP, zone.move(), x -> 80 * x);
  }
}
