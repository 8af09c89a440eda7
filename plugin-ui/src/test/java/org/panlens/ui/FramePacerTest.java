package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panlens.ui.model.Redraw;

class FramePacerTest {
  private static long wholePictures(
      FramePacer pace, int steps, boolean interacting, Redraw change) {
    return IntStream.range(0, steps)
        .filter(step -> pace.drawsAll(0.08, interacting, change))
        .count();
  }

  @Test
  void aGraphicsCardDrawsEveryChangeAndSoftwareEveryOneThatTheUserMakes() {
    assertThat(wholePictures(new FramePacer(false), 30, false, Redraw.ANYTHING)).isEqualTo(30);
    assertThat(wholePictures(new FramePacer(true), 30, true, Redraw.NOTHING)).isEqualTo(30);
  }

  @Test
  void inSoftwareAutomationIsDrawnLessOftenButItsLastValueIsNotLost() {
    FramePacer pace = new FramePacer(true);

    assertThat(wholePictures(pace, 29, false, Redraw.ANYTHING)).isEqualTo(10);
    assertThat(wholePictures(pace, 30, false, Redraw.NOTHING)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"true, 0.005, 12", "true, 0.03125, 8", "true, 2, 5", "false, 0.05, 60"})
  void slowSoftwareDrawsFewerPicturesASecond(boolean software, double drawing, double pictures) {
    FramePacer pace = new FramePacer(software);

    IntStream.range(0, 50).forEach(picture -> pace.drew(drawing));

    assertThat(1 / pace.period(false)).isCloseTo(pictures, within(0.01));
    assertThat(1 / pace.period(true)).isGreaterThan(30);
  }
}
