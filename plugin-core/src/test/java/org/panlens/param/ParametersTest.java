package org.panlens.param;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.PanlensException;

class ParametersTest {
  /**
   * Hosts' automation depends on each of these lines, and in some hosts on their order. New
   * parameters add lines at the end; none changes.
   */
  @Test
  void releasedParametersKeepTheirPlacesNumbersAndRanges() throws IOException {
    List<String> today =
        Parameters.ALL.stream()
            .map(
                p ->
                    Stream.of(
                            p.number(),
                            p.id(),
                            p.min(),
                            p.max(),
                            p.defaultValue(),
                            p.logarithmic() ? "log" : "linear",
                            p.choices())
                        .map(String::valueOf)
                        .collect(Collectors.joining("\t")))
            .toList();
    try (InputStream released = getClass().getResourceAsStream("released.tsv")) {
      List<String> lines = new String(released.readAllBytes(), UTF_8).lines().toList();
      assertThat(lines).hasSizeGreaterThanOrEqualTo(97);
      assertThat(today.subList(0, lines.size())).isEqualTo(lines);
    }
  }

  @Test
  void laterEditionsFollowTheFirst() {
    assertThat(Parameters.ALL)
        .allSatisfy(
            p -> {
              assertThat(Parameters.ALL.get(p.index())).isSameAs(p);
              assertThat(p.edition() == 1)
                  .as("%s is of the first edition", p)
                  .isEqualTo(p.index() < 85);
            });
  }

  @Test
  void numbersIdsAndNamesAreUnique() {
    assertThat(Parameters.ALL).extracting(Parameter::number).doesNotHaveDuplicates();
    assertThat(Parameters.ALL).extracting(Parameter::id).doesNotHaveDuplicates();
    assertThat(Parameters.ALL)
        .extracting(Parameter::name)
        .doesNotHaveDuplicates()
        .contains("Zone 1 Gain");
  }

  @Test
  void theChoicesAreTheEnums() {
    assertThat(Parameters.METHOD.choices())
        .map(c -> Method.valueOf(c.toUpperCase(Locale.ROOT)))
        .containsExactly(Method.values());
    assertThat(Parameters.LATENCY.choices())
        .map(c -> Latency.valueOf(c.toUpperCase(Locale.ROOT)))
        .containsExactly(Latency.values());
  }

  @Property(tries = 100, seed = "1")
  void aValueSurvivesItsTextAndAHostsSinglePrecisionFraction(
      @ForAll @DoubleRange(min = 0, max = 1) double fraction) {
    for (Parameter parameter : Parameters.ALL) {
      double value = parameter.denormalise(fraction);
      assertThat(parameter.parse(parameter.formatExactly(value))).isEqualTo(value);
      assertThat(parameter.denormalise((float) parameter.normalise(value))).isEqualTo(value);
      assertThat(parameter.parse(parameter.format(value)))
          .isCloseTo(value, within(0.051 * Math.max(1, Math.abs(value))));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "zone1.position, -100, L100", "zone1.position, 0.04, C", "zone1.position, 35, R35",
        "zone1.gain, 3, +3.0 dB",
    "zone1.gain, -0.04, 0.0 dB", "zone1.high, 9000, 9.0 kHz", "zone1.low, 140.2, 140 Hz",
        "zone1.slope, 200, hard",
    "zone1.move, -97, -97", "zone1.solo, 1, on", "method, 1, adress", "zone1.stem, 0, by position"
  })
  void valuesAreShownWithTheirUnits(String id, double value, String text) {
    assertThat(Parameters.find(id).format(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ZONE1.Position|l 60|-60",
        "zone1.position|35R|35",
        "zone1.position|Centre|0",
        "zone1.position|-12,5|-12.5",
        "zone1.gain|−6 DB|-6",
        "zone1.gain|–1,5\u00a0dB|-1.5",
        "zone1.high|2,5 kHz|2500",
        "zone1.high|12 000|12000",
        "zone1.high|1e3|1000",
        "zone1.slope|HARD|200",
        "zone1.mute|True|1",
        "method|ADRess|1",
        "zone1.phase.high|45°|45"
      })
  void typedValuesAreReadAsMeant(String id, String text, double value) {
    assertThat(Parameters.find(id).parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "zone1.gain|21|nearest valid value is +20 dB",
        "zone1.position|L101|nearest valid value is L100",
        "zone1.gain|NaN|not a value from -40 dB to +20 dB",
        "zone1.gain|3 Hz|not a value",
        "zone1.gain|1e999|outside",
        "zone1.position|L-5|not a value",
        "zone1.high|20,000|thousands",
        "method|adres|nearest is adress",
        "zone1.gian|0|nearest is zone1.gain",
        "zone5.mute|on|nearest is zone1.mute"
      })
  void aBadValueNamesTheNearestGoodOne(String id, String text, String message) {
    assertThatThrownBy(() -> Settings.DEFAULTS.with(id, text))
        .isInstanceOf(PanlensException.class)
        .hasMessageContaining(message);
  }
}
