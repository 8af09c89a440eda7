package org.panlens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.testing.Audio.diffuse;
import static org.panlens.testing.Audio.noise;
import static org.panlens.testing.Audio.panned;
import static org.panlens.testing.Audio.samples;
import static org.panlens.testing.Audio.settings;
import static org.panlens.testing.Audio.sine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.testing.Audio;

/** No control is dead: it changes the sound, or the settings say that it is inactive. */
class ControlsTest {
  private static final int LOW_RATE = 8000;
  private static final Audio MIX =
      diffuse(3000, 1)
          .gained(-20)
          .plus(panned(sine(3000, 440, LOW_RATE), 4))
          .plus(panned(noise(3000, 2), -30))
          .slice(0, 3600)
          .plus(panned(samples(3600, n -> n < 3000 ? 0 : Math.sin(n)), 4)); // a burst, for Tame

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method=sigmoid",
        "method=adress",
        "method=focus",
        "zone1.mute=on",
        "zone1.solo=on",
        "zone1.on=off"
      })
  void aControlChangesTheSoundExactlyWhenItIsActive(String setup) {
    Settings start = settings("zone1.gain=6 " + setup);
    Audio before = MIX.through(new Processor(LOW_RATE, start));
    List<Parameter> controls = new ArrayList<>(Parameters.zone(0).all());
    controls.remove(Parameters.zone(0).output()); // PartsTest has it
    controls.addAll(List.of(Parameters.REST_GAIN, Parameters.OUTPUT_GAIN));

    for (Parameter control : controls) {
      boolean changes =
          Stream.of(0.2, 0.8)
              .map(fraction -> start.with(control, control.denormalise(fraction)))
              .map(settings -> MIX.through(new Processor(LOW_RATE, settings)))
              .anyMatch(after -> after.minus(before).levelAgainst(MIX) > -90);
      assertThat(changes).as("%s changes the sound", control).isEqualTo(start.isActive(control));
    }
  }
}
