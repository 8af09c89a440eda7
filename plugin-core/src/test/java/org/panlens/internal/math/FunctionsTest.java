package org.panlens.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.panlens.testing.Audio.samples;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class FunctionsTest {
  @Test
  void expFollowsTheLibrarys() {
    check(-5, 5, Functions::exp, Math::exp, 5e-6, 0);
    check(-Functions.EXP_LIMIT, Functions.EXP_LIMIT, Functions::exp, Math::exp, 6e-3, 0);
  }

  @Test
  void expOfZeroIsExactlyOne() {
    float[] values = {0};
    Functions.exp(values);
    assertThat(values).containsExactly(1);
  }

  @Test
  void logFollowsTheLibrarys() {
    float[] values = samples(901, n -> Math.pow(10, -n / 100.0));
    Functions.log(values);
    for (int n = 0; n < values.length; n++) {
      assertThat((double) values[n]).isCloseTo(-n / 100.0 * Math.log(10), within(0.005));
    }
  }

  @Test
  void atanFollowsTheLibrarys() {
    check(-1, 1, x -> Functions.atan(1, x, new float[x.length]), Math::atan, 0, 2e-7);
  }

  private static void check(
      double from,
      double to,
      Consumer<float[]> fast,
      DoubleUnaryOperator plain,
      double relative,
      double absolute) {
    float[] arguments = samples(2001, n -> from + (to - from) * n / 2000);
    float[] results = arguments.clone();
    fast.accept(results);
    for (int n = 0; n < results.length; n++) {
      double wanted = plain.applyAsDouble(arguments[n]);
      assertThat((double) results[n])
          .isCloseTo(wanted, within(absolute + relative * Math.abs(wanted)));
    }
  }
}
