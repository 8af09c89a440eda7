package org.panlens.internal.stems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.panned;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.testing.Audio;
import org.panlens.testing.Singer;

class OverloadTest {
  private static final String SOLO = "zone1.width=400 zone1.voice=only zone1.solo=on latency=";
  private static final Audio MIX =
      panned(Singer.sing(2.2, RATE, 220, 4), 0).plus(panned(Singer.accompaniment(2.2, RATE), 0));

  @ParameterizedTest
  @CsvSource({"studio, 50, 0", "studio, 200, 0.2", "live, 80, 0.2", "fine, 80, 0"})
  void aSecondAfterNoiseFarOverFullScaleTheVoiceIsAsItWouldHaveBeen(
      String latency, double decibels, double start) {
    int from = (int) (start * RATE);
    Audio noise = Audio.diffuse(RATE / 2, 5).gained(decibels);
    Audio hit = new Audio(MIX.left.clone(), MIX.right.clone());
    System.arraycopy(noise.left, 0, hit.left, from, noise.length());
    System.arraycopy(noise.right, 0, hit.right, from, noise.length());

    int later = from + noise.length() + RATE;
    Audio wanted = MIX.through(SOLO + latency).slice(later, MIX.length());
    assertThat(hit.through(SOLO + latency).slice(later, MIX.length()).errorAgainst(wanted))
        .isLessThan(-20);
  }
}
