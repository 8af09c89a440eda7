package org.panlens.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  @Test
  void theDemoLeavesItsOpeningAloneChangesTheRestAndDrawsAPicture(@TempDir Path home)
      throws IOException {
    Product.built(home).panlens("demo", "--to", home).orThrow();
    float[][] before = Sounds.read(home.resolve("before.wav"));
    float[][] after = Sounds.read(home.resolve("after.wav"));
    assertThat(Arrays.mismatch(before[0], after[0])).isGreaterThan(3 * Sounds.RATE);
    assertThat(Sounds.largestDifference(before, after)).isBetween(0.05, 2.0);
    assertThat(home.resolve("picture.png")).isNotEmptyFile();
  }
}
