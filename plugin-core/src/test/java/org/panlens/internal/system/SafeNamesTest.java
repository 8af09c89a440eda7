package org.panlens.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafeNamesTest {
  @ParameterizedTest
  @CsvSource({
    "'Song ', Song",
    "Y.M.C.A., Y.M.C.A",
    "'12\" <mix>: a|b?*', 12_ _mix__ a_b__",
    "aux.wav, aux_.wav",
    "COM1, COM1_",
    "aux 2.wav, aux 2.wav",
    "'...', _"
  })
  void onlyWindowsNeedsOtherNames(String text, String onWindows) {
    assertThat(SafeNames.of(text, Platform.WINDOWS)).isEqualTo(onWindows);
    assertThat(SafeNames.of(text, Platform.LINUX)).isEqualTo(text);
  }

  @Test
  void noNameLeadsOutOfItsFolder() {
    assertThat(SafeNames.of("..", Platform.LINUX)).isEqualTo("_..");
  }

  @Test
  void namesThatBecomeTheSameGetNumbers() {
    assertThat(SafeNames.of(List.of("a?", "A*", "Gtr."), ".wav", Platform.WINDOWS))
        .containsExactly("a_.wav", "A_ (2).wav", "Gtr..wav");
  }
}
