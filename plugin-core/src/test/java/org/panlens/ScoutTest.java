package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.settings;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Settings;
import org.panlens.testing.Audio;
import org.panlens.testing.Singer;

/** Programs written for the deprecated calls keep their sound. */
@SuppressWarnings("deprecation")
class ScoutTest {
  private static final int BLOCK = 3000;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zone1.gain=6",
        "method=focus",
        "method=focus zone1.move=40 zone2.on=on zone2.position=L10 zone2.gain=-5",
        "method=focus zone1.solo=on zone1.variance.high=-20 latency=live align.delay=0.1",
        "method=focus zone1.mute=on zone1.width=300 latency=fine",
        "zone1.voice=only zone1.width=400 zone1.gain=3",
        "zone1.voice=without zone1.solo=on latency=live",
        "method=focus zone1.voice=only zone1.move=-50 zone2.on=on zone2.gain=3"
      })
  void aProcessorThatFollowsAScoutGivesTheBitsOfOneAlone(String words) {
    Audio mix =
        panned(Singer.sing(1, RATE, 220, 1), 5).plus(panned(Singer.accompaniment(1, RATE), -30));
    for (float[] channel : new float[][] {mix.left, mix.right}) {
      Arrays.fill(channel, 0, 5000, 0);
      Arrays.fill(channel, 20_000, 30_000, 0);
    }
    Settings settings = settings(words);
    Processor alone = new Processor(RATE, settings);
    Processor following = Processor.forFile(RATE, settings);
    Scout scout = new Scout(RATE, settings);
    Scout.Notes notes = new Scout.Notes();

    for (int at = 0; at < RATE; at += BLOCK) {
      Audio wanted = mix.slice(at, at + BLOCK);
      Audio block = mix.slice(at, at + BLOCK);
      alone.process(wanted.left, wanted.right, wanted.left, wanted.right, 0, BLOCK);
      scout.hear(block.left, block.right, BLOCK, notes);
      following.follow(notes);
      following.process(block.left, block.right, block.left, block.right, 0, BLOCK);

      assertThat(block.left).isEqualTo(wanted.left);
      assertThat(block.right).isEqualTo(wanted.right);
    }
  }
}
