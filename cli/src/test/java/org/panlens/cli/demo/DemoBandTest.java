package org.panlens.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.panlens.Processor;
import org.panlens.param.Settings;

class DemoBandTest {
  @Test
  void theVoiceCueTakesTheDemosSingerFromTheBand() {
    float[][] mix = DemoBand.play(true);
    float[][] backing = DemoBand.play(false);
    Settings mute =
        Settings.DEFAULTS
            .with("zone1.voice", "only")
            .with("zone1.width", "400")
            .with("zone1.mute", "on");
    Processor processor = Processor.onDemand(DemoBand.RATE, mute);
    float[][] left = new float[2][mix[0].length];
    processor.process(mix[0], mix[1], left[0], left[1], 0, mix[0].length);

    double voice = 0;
    double error = 0;
    for (int n = 0; n < mix[0].length - processor.latency(); n++) {
      voice += Math.pow(mix[0][n] - backing[0][n], 2);
      error += Math.pow(left[0][n + processor.latency()] - backing[0][n], 2);
    }
    assertThat(10 * Math.log10(voice / error)).isGreaterThan(9);
  }
}
