package org.panlens.internal.informed.entropy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticCoderTest {
  @Property(tries = 200, seed = "1")
  void numbersComeBackAsTheyWent(
      @ForAll
          List<
                  @IntRange(
                      min = -ArithmeticCoder.LARGEST_NUMBER,
                      max = ArithmeticCoder.LARGEST_NUMBER)
                  Integer>
              values) {
    ArithmeticEncoder encoder = new ArithmeticEncoder();
    ContextModel model = new ContextModel(ArithmeticCoder.NUMBER_CONTEXTS);
    values.forEach(value -> encoder.signed(model, 0, value));
    ArithmeticDecoder decoder = new ArithmeticDecoder();
    decoder.open(encoder.finish());
    model.reset();
    assertThat(values.stream().map(value -> decoder.signed(model, 0, 0)).toList())
        .isEqualTo(values);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.5, 0.9})
  void biasedBitsCostLittleMoreThanTheirEntropy(double chance) {
    int count = 100_000;
    ArithmeticEncoder encoder = new ArithmeticEncoder();
    ContextModel model = new ContextModel(1);
    new Random(1).doubles(count).forEach(draw -> encoder.bit(model, 0, draw < chance ? 1 : 0));
    double entropy =
        -(chance * Math.log(chance) + (1 - chance) * Math.log(1 - chance)) / Math.log(2);
    assertThat(8.0 * encoder.finish().length / count).isCloseTo(entropy, within(0.01));
  }
}
