package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panlens.param.Parameters;
import org.panlens.ui.draw.Theme;

/**
 * Simulates the three dichromacies with the matrices of Machado, Oliveira and Fernandes (2009), and
 * measures differences in CIELAB, where about 2 is just noticeable.
 */
class ColourBlindnessTest {
  private static final double CLEARLY_DIFFERENT = 20;

  private static final double[] LINEAR_RGB_TO_XYZ_OVER_WHITE = {
    0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728
  };

  private static final Map<String, double[]> VISION =
      Map.of(
          "normal",
          new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1},
          "protanopia",
          new double[] {0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052},
          "deuteranopia",
          new double[] {0.367, 0.861, -0.228, 0.280, 0.673, 0.047, -0.012, 0.043, 0.969},
          "tritanopia",
          new double[] {1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304});

  private static double[] times(double[] matrix, double[] vector) {
    return IntStream.of(0, 3, 6)
        .mapToDouble(
            r -> matrix[r] * vector[0] + matrix[r + 1] * vector[1] + matrix[r + 2] * vector[2])
        .map(value -> Math.max(0, Math.min(1, value)))
        .toArray();
  }

  private static double[] lab(int argb, double[] vision) {
    double[] linear =
        IntStream.of(16, 8, 0)
            .mapToDouble(shift -> Math.pow(((argb >> shift & 0xFF) / 255.0 + 0.055) / 1.055, 2.4))
            .toArray();
    double[] f =
        Arrays.stream(times(LINEAR_RGB_TO_XYZ_OVER_WHITE, times(vision, linear)))
            .map(Math::cbrt)
            .toArray();
    return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
  }

  private static void assertApart(String vision, int... colours) {
    for (int i = 0; i < colours.length; i++) {
      for (int j = 0; j < i; j++) {
        double[] a = lab(colours[i], VISION.get(vision));
        double[] b = lab(colours[j], VISION.get(vision));
        assertThat(Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2])))
            .as("%08X against %08X", colours[i], colours[j])
            .isGreaterThan(CLEARLY_DIFFERENT);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal", "protanopia", "deuteranopia", "tritanopia"})
  void theStemsAndTheZonesStayApartAndNoneLooksLikeAddedOrRemovedSound(String vision) {
    assertApart(
        vision,
        IntStream.concat(
                IntStream.range(0, Parameters.ZONES).map(Theme::zone),
                IntStream.concat(stems(), IntStream.of(Theme.ADDED, Theme.REMOVED)))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"normal", "protanopia", "deuteranopia", "tritanopia"})
  void theDisplaysColoursStayApart(String vision) {
    assertApart(
        vision,
        IntStream.concat(stems(), IntStream.of(Theme.REMOVED, Theme.ADDED, Theme.OUT_OF_PHASE))
            .toArray());
  }

  private static IntStream stems() {
    return IntStream.range(0, Parameters.STEMS.size()).map(Theme::stem);
  }
}
