package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.testing.Audio.RATE;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.settings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Latency;
import org.panlens.param.Parameters;
import org.panlens.testing.Audio;
import org.panlens.testing.Combo;

/** The stems' faders, and zones that choose stems. */
class StemsTest {
  private static final List<Audio> PLAYED = Combo.play(1.5, RATE);
  private static final Audio MIX = PLAYED.stream().reduce(Audio::plus).orElseThrow();
  private static final List<Audio> FOUND =
      Parameters.STEMS.stream().map(stem -> MIX.through(stem.id() + ".solo=on")).toList();

  @ParameterizedTest
  @CsvSource({
    "48000, studio, -3",
    "48000, live, -2",
    "44100, fine, -3",
    "16000, studio, -3",
    "96000, live, -2"
  })
  void eachSoloIsItsOwnStemThoughAllAreAtTheCentre(int rate, String latency, double error) {
    List<Audio> played = Combo.play(1.5, rate);
    Audio mix = played.stream().reduce(Audio::plus).orElseThrow();
    Audio sum = Audio.silence(mix.length());
    for (int stem = 0; stem < played.size(); stem++) {
      String solo = Parameters.STEMS.get(stem).id() + ".solo=on";
      Audio found = mix.through(new Processor(rate, settings(solo + " latency=" + latency)));
      sum = sum.plus(found);

      assertThat(found.errorAgainst(played.get(stem))).as(solo).isLessThan(error);
      assertThat(found.minus(panned(found.left, 0).times(Math.sqrt(2))).levelAgainst(found))
          .as("its side")
          .isLessThan(-120);
    }
    assertThat(sum.errorAgainst(mix)).isLessThan(-100);
  }

  /** The last four columns are how much of the voice, drums, bass and other is heard. */
  @ParameterizedTest
  @CsvSource({
    "bass.gain=6.0206 drums.gain=-20, 1, 0.1, 2, 1",
    "drums.mute=on method=focus, 1, 0, 1, 1",
    "voice.solo=on other.solo=on other.gain=20, 1, 0, 0, 10",
    "voice.solo=on bass.solo=on voice.mute=on, 0, 0, 1, 0",
    "bass.gain=20 rest.gain=-20 zone1.on=off, 0.1, 0.1, 1, 0.1",
    "bass.gain=20 zone1.gain=-20 method=focus, 0.1, 0.1, 1, 0.1",
    "bass.gain=20 zone1.gain=-20, 0.1, 0.1, 1, 0.1",
    "bass.gain=20 zone1.gain=-20 zone1.bass=without method=focus, 0.1, 0.1, 10, 0.1",
    "zone1.solo=on zone1.drums=only zone1.bass=only zone1.voice=without, 0, 1, 1, 0",
    "zone1.solo=on zone1.drums=without zone1.other=without, 1, 0, 1, 0",
    "zone1.solo=on zone1.voice=without drums.solo=on voice.solo=on, 0, 1, 0, 0",
    "zone1.mute=on zone1.voice=without zone1.drums=without zone1.bass=without"
        + " zone1.other=without, 1, 1, 1, 1",
    "zone1.mute=on zone1.other=only zone2.on=on zone2.width=400 zone2.drums=only zone2.gain=-20"
        + " method=adress, 1, 0.1, 1, 0"
  })
  void fadersMultiplyWhatTheZonesMakeOfEachStem(
      String words, double voice, double drums, double bass, double other) {
    double[] factors = {voice, drums, bass, other};
    Audio wanted = Audio.silence(MIX.length());
    for (int stem = 0; stem < factors.length; stem++) {
      wanted = wanted.plus(FOUND.get(stem).times(factors[stem]));
    }

    assertThat(MIX.through("zone1.width=400 " + words).errorAgainst(wanted)).isLessThan(-55);
  }

  @Test
  void aFaderActsOnAMovedStemInItsNewPlace() {
    Audio moved = MIX.through("zone1.width=400 zone1.bass=only zone1.move=-60 bass.gain=-6");
    Audio bass = panned(FOUND.get(2).times(Math.sqrt(2)).left, -60).gained(-6);

    assertThat(moved.minus(MIX.minus(FOUND.get(2))).errorAgainst(bass)).isLessThan(-55);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zone1.drums=only zone2.on=on zone2.bass=without",
        "voice.solo=on drums.solo=on bass.solo=on other.solo=on",
        "method=informed drums.mute=on bass.gain=6"
      })
  void whatChangesNothingPassesTheMixBitForBit(String words) {
    assertThat(MIX.through(words).left).isEqualTo(MIX.left);
  }

  @Test
  void theNetworkRunsOnlyWhileSomethingUsesIt() {
    Processor processor = new Processor(RATE, settings("zone1.gain=3 zone2.drums=only"));
    MIX.slice(0, 5000).through(processor);
    assertThat(processor.stems()).isNull();

    processor.set(Parameters.STEMS.get(1).gain(), 1);
    MIX.slice(0, 5000).through(processor);
    assertThat(processor.stems()).isNotNull();
  }

  @Test
  void withNoNetworkTheSoundPassesAndOtherZonesStillWork() {
    String plain = "zone2.on=on zone2.gain=-6";
    Processor processor = Processor.withoutNetworks(RATE, Latency.STUDIO);
    processor.set(settings(plain + " drums.solo=on bass.gain=9 zone1.bass=only zone1.solo=on"));

    assertThat(processor.lacksNetwork()).isTrue();
    assertThat(MIX.through(processor).left).isEqualTo(MIX.through(plain + " zone1.on=off").left);
  }
}
