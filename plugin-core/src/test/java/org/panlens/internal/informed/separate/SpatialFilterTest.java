package org.panlens.internal.informed.separate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panlens.internal.informed.format.MixingAxis;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.format.StemModel;
import org.panlens.internal.stft.Spectrum;

/** The filter against the paper's equations, on one bin. */
class SpatialFilterTest {
  private static final MixingAxis LEFT = new MixingAxis(1, 0);

  private final SpatialFilter filter = new SpatialFilter(1);
  private final Spectrum mix = new Spectrum(1);
  private final Spectrum image = new Spectrum(1);

  @Test
  void amongStereoStemsThePowerConservingFilterIsEquation27() {
    MixingAxis balanced = new MixingAxis(0, 0.5f);
    solve(List.of(LEFT, balanced), List.of(LEFT, new MixingAxis(0, 1)), 2, 3, 5, 7);
    filter.addPowerConserving(LEFT, 0, image);
    filter.addPowerConserving(balanced, 1, image);
    assertThat((double) image.leftRe[0]).isCloseTo(0.3 * Math.sqrt(2.0 / (2 + 5)), within(1e-5));
    assertThat((double) image.rightRe[0])
        .isCloseTo(0.5 * -0.8 * Math.sqrt(3 / (0.25 * 3 + 7)), within(1e-5));
  }

  @Test
  void twoMonoStemsAreInvertedWhateverTheirPowers() {
    MixingAxis a = new MixingAxis(0.8f, 0.6f);
    solve(List.of(a), List.of(new MixingAxis(0.6f, 0.8f)), 1, 4);
    double source = (0.3 * 0.8 + 0.8 * 0.6) / (0.8 * 0.8 - 0.6 * 0.6);
    filter.addPowerConserving(a, 0, image);
    assertThat((double) image.leftRe[0]).isCloseTo(0.8 * source, within(1e-3));
    image.clear();
    filter.addWiener(a, 0, 1, image);
    assertThat((double) image.rightRe[0]).isCloseTo(0.6 * source, within(1e-3));
  }

  @Test
  void stemsInOnePlaceShareByPowerEvenWhatLiesOffTheirAxis() {
    MixingAxis centre = new MixingAxis(0.7f, 0.7f);
    solve(List.of(centre), List.of(centre), 1, 3);
    filter.addWiener(centre, 0, 1, image);
    assertThat((double) image.leftRe[0]).isCloseTo(0.3 / 4, within(1e-6));
    assertThat((double) image.rightRe[0]).isCloseTo(-0.8 / 4, within(1e-6));
  }

  private void solve(List<MixingAxis> first, List<MixingAxis> second, float... powers) {
    for (int signal = 0; signal < powers.length; signal++) {
      filter.powers[signal][0] = powers[signal];
    }
    mix.leftRe[0] = 0.3f;
    mix.rightRe[0] = -0.8f;
    List<StemModel> stems = List.of(new StemModel("a", 0, first), new StemModel("b", 0, second));
    filter.solve(SideCodec.PCMV.header(48_000, 1, stems), mix);
  }
}
