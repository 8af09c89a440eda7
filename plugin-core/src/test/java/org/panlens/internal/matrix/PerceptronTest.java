package org.panlens.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.testing.Audio.noise;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PerceptronTest {
  @Property(tries = 25, seed = "1")
  void panelsGiveTheBitsOfRows(
      @ForAll @IntRange(min = 1, max = 9) int inputQuads,
      @ForAll @IntRange(min = 1, max = 9) int hiddenQuads,
      @ForAll @IntRange(min = 1, max = 19) int outputs,
      @ForAll @IntRange(min = 32, max = 90) int cases) {
    int inputs = 4 * inputQuads;
    int hidden = 4 * hiddenQuads;
    List<float[][]> layers = List.of(rows(hidden, inputs + 3 + 1), rows(outputs, hidden + 1));
    float[][] rows = rows(inputs, cases);
    float[] scalars = noise(3, 1);

    assertThat(
            new Perceptron(layers, inputs, cases)
                .runPanels(Perceptron.VECTORS.load(), rows, scalars))
        .isDeepEqualTo(new Perceptron(layers, inputs, cases).runRows(rows, scalars));
  }

  @Test
  void panelsAllocateNothingOnceTheyAreHandedOver() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Perceptron perceptron = new Perceptron(List.of(rows(64, 82), rows(10, 65)), 80, 721);
    float[][] rows = rows(80, 721);
    float[] scalars = {1};
    assertThat(Perceptron.accelerate()).isTrue();

    long before = threads.getCurrentThreadAllocatedBytes();
    for (int frame = 0; frame < 500; frame++) {
      perceptron.run(rows, scalars);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isZero();
  }

  private static float[][] rows(int count, int length) {
    float[][] rows = new float[count][];
    Arrays.setAll(rows, row -> noise(length, 100L * length + row));
    return rows;
  }
}
