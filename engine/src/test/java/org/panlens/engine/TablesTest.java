package org.panlens.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panlens.PanlensException;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Latency;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;

/** The C side says of parameters and latency what the Java side says. */
class TablesTest {
  private static final List<Parameter> ONE_OF_EACH =
      Stream.concat(
              Parameters.zone(0).all().stream(),
              Stream.of(Parameters.METHOD, Parameters.LATENCY, Parameters.ALIGN_DELAY))
          .toList();

  private static final List<String> WORDS =
      List.of(
          "",
          " ",
          "-",
          "+",
          "−",
          "L",
          "r",
          "C",
          "centre",
          "Left",
          "right",
          "hard",
          "0",
          "1",
          "3",
          "20",
          "50",
          "000",
          "125",
          ".",
          ",",
          "e",
          "e1",
          "E-2",
          "dB",
          "Hz",
          "k",
          "kHz",
          "ms",
          "%",
          "°",
          "deg",
          "on",
          "OFF",
          "yes",
          "Focus",
          "live",
          "by position",
          "nan",
          "\u00a0");

  private static TestHost rig;

  @BeforeAll
  static void start(@TempDir Path folder) {
    rig = new TestHost(folder, Map.of("PANLENS_JAVA", "/no/engine/is/needed"));
  }

  @AfterAll
  static void stop() {
    rig.close();
  }

  @Test
  void everyParameterStartsAtItsDefault(@TempDir Path folder) {
    try (TestHost fresh = new TestHost(folder)) {
      assertThat(Parameters.ALL)
          .allSatisfy(p -> assertThat(fresh.host.get(p)).isEqualTo(p.defaultValue()));
    }
  }

  @Test
  void valuesReadTheSame() {
    Random random = new Random(1);
    for (Parameter parameter : ONE_OF_EACH) {
      for (int i = 0; i <= 200; i++) {
        double anywhere = parameter.denormalise(i / 200.0);
        double nearATie = parameter.snap(Math.rint(anywhere * 20) / 20);
        for (double value :
            List.of(anywhere, nearATie, parameter.snap(random.nextGaussian() / 9))) {
          assertThat(rig.host.ask("format", parameter, value))
              .as("%s at %s", parameter, value)
              .isEqualTo(parameter.format(value));
        }
      }
    }
  }

  @Test
  void typedTextMeansTheSame() {
    Random random = new Random(2);
    int accepted = 0;
    for (Parameter parameter : ONE_OF_EACH) {
      for (int i = 0; i < 600; i++) {
        StringBuilder typed = new StringBuilder(" ");
        if (i % 6 == 0) {
          typed.append(parameter.format(parameter.denormalise(random.nextDouble())));
        } else {
          random.ints(i % 6, 0, WORDS.size()).forEach(word -> typed.append(WORDS.get(word)));
        }
        double java = orNaN(() -> parameter.parse(typed.toString()));
        double c = orNaN(() -> Double.parseDouble(rig.host.ask("parse", parameter, typed)));
        assertThat(Double.valueOf(c)).as("%s from '%s'", parameter, typed).isEqualTo((Object) java);
        accepted += Double.isNaN(java) ? 0 : 1;
      }
    }
    assertThat(accepted).isGreaterThan(100 * ONE_OF_EACH.size());
  }

  private static double orNaN(DoubleSupplier parser) {
    try {
      return parser.getAsDouble();
    } catch (PanlensException e) {
      return Double.NaN;
    }
  }

  @Test
  void theLatencyIsTheProcessorsAndAQuarterAtEveryRate() {
    for (Latency latency : Latency.values()) {
      rig.host.ask("deactivate");
      rig.host.set(Parameters.LATENCY, Parameters.LATENCY.parse(latency.name()));
      // Frames double between 33941 and 33942 Hz, and at each octave of that.
      for (double rate : List.of(8e3, 11025., 33941., 33942., 44100., 67882.3, 192e3, 384e3)) {
        rig.host.ask("rate", rate);
        rig.host.ask("activate");
        assertThat(rig.host.latency())
            .isEqualTo(FrameFormat.of(rate, latency).synthesisSize() * 5 / 4);
      }
    }
  }

  @Test
  void whatIsNoRateIsRefused() {
    for (double rate : List.of(0., -48e3, Double.NaN)) {
      rig.host.ask("rate", rate);
      assertThatThrownBy(() -> rig.host.ask("activate")).hasMessageContaining("refuses");
    }
  }
}
