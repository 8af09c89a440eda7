package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.settings;
import static org.panlens.testing.Audio.tone;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Parameters;
import org.panlens.testing.Audio;

/** The shares of the output that go to outputs of their own. */
class PartsTest {
  private static final String ALL_OWN =
      " zone1.output=own zone2.output=own zone3.output=own zone4.output=own rest.output=own";
  private static final int REST = 4;

  private record Split(Audio whole, List<Audio> parts) {}

  private static Split split(Audio input, String words) {
    Processor processor = new Processor(RATE, settings(words));
    int late = processor.latency();
    float[][][] parts = new float[Parameters.OUTPUTS.size()][2][input.length() + late];
    processor.writePartsTo(parts);
    Audio whole = input.through(processor, 777, start -> {});
    List<Audio> shares = new ArrayList<>();
    for (float[][] part : parts) {
      shares.add(new Audio(part[0], part[1]).slice(late, late + input.length()));
    }
    return new Split(whole, shares);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method=sigmoid",
        "method=adress zone1.gain=6 zone2.move=50 rest.gain=-3",
        "method=focus zone1.gain=6 zone2.move=50 zone3.on=on zone3.mute=on latency=live",
        "method=focus",
        "method=informed",
        "zone1.voice=only zone2.solo=on zone1.solo=on",
        "align.polarity=rightinverted zone1.gain=-6"
      })
  void thePartsAddUpToTheOutputWhichIsAsWithoutThem(String setup) {
    Audio input = diffuse(RATE / 2, 1).plus(tone(700, 0).slice(0, RATE / 2));
    String words = "zone2.on=on zone2.position=L60 " + setup;
    Split split = split(input, words + ALL_OWN);

    assertThat(split.whole.errorAgainst(input.through(words))).isLessThan(-140);
    assertThat(split.parts.stream().reduce(Audio::plus).orElseThrow().errorAgainst(split.whole))
        .isLessThan(-110);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sigmoid", "focus"})
  void eachPartIsItsOwnSourceWithItsGainAndMove(String method) {
    Audio input = tone(1000, 0).plus(tone(2100, -80)).plus(tone(3600, 80));
    Split split =
        split(
            input,
            "method="
                + method
                + " zone2.on=on zone2.position=L80 zone2.gain=-6 zone2.move=40"
                + ALL_OWN);

    assertThat(split.parts.get(0).steady().errorAgainst(tone(1000, 0).steady())).isLessThan(-20);
    assertThat(split.parts.get(1).steady().errorAgainst(tone(2100, -40).gained(-6).steady()))
        .isLessThan(-20);
    assertThat(split.parts.get(REST).steady().errorAgainst(tone(3600, 80).steady()))
        .isLessThan(-20);
    assertThat(split.parts.get(2).energy()).isZero();
  }

  @Test
  void theRestLeavesOutAZoneThatStaysOnTheMainOutput() {
    Split split = split(tone(1000, 0).plus(tone(3600, 80)), "rest.output=own");
    assertThat(split.parts.get(0).energy()).isZero();
    assertThat(split.parts.get(REST).steady().errorAgainst(tone(3600, 80).steady()))
        .isLessThan(-20);
  }
}
