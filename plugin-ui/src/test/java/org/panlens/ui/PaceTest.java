package org.panlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panlens.ui.model.Change;

class PaceTest {
  private static long wholePictures(Pace pace, int steps, boolean handled, Change change) {
    return IntStream.range(0, steps).filter(step -> pace.drawsAll(0.08, handled, change)).count();
  }

  @Test
  void aGraphicsCardDrawsEveryChangeAndSoftwareEveryOneThatTheUserMakes() {
    assertThat(wholePictures(new Pace(false), 30, false, Change.ANYTHING)).isEqualTo(30);
    assertThat(wholePictures(new Pace(true), 30, true, Change.NOTHING)).isEqualTo(30);
  }

  @Test
  void inSoftwareAutomationIsDrawnLessOftenButItsLastValueIsNotLost() {
    Pace pace = new Pace(true);

    assertThat(wholePictures(pace, 29, false, Change.ANYTHING)).isEqualTo(10);
    assertThat(wholePictures(pace, 30, false, Change.NOTHING)).isEqualTo(1);
  }
}
