package org.panlens.internal.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panlens.testing.Audio.noise;

import java.lang.management.ManagementFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelsTest {
  @Property(tries = 40, seed = "1")
  void bothKernelsGiveTheBitsOfTheDefinition(
      @ForAll @IntRange(min = 1, max = 20) int quads,
      @ForAll @IntRange(min = 1, max = 70) int outputs,
      @ForAll @IntRange(min = 1, max = 90) int step,
      @ForAll long seed) {
    int inputs = 4 * quads;
    float[] weights = noise(inputs * outputs, seed);
    Matrix matrix = new Matrix(weights, 0, inputs, outputs, outputs, 1);
    int width = matrix.outputs();
    float[] in = noise(Kernel.ROWS * step + inputs, seed + 1);
    float[] wanted = noise(Kernel.ROWS * width, seed + 2);
    float[] plain = wanted.clone();
    float[] vectors = wanted.clone();
    for (int row = 0; row < Kernel.ROWS; row++) {
      for (int n = 0; n < outputs; n++) {
        for (int k = 0; k < inputs; k++) {
          wanted[row * width + n] += in[row * step + k] * weights[k * outputs + n];
        }
      }
      new Multiplier(width).addRow(in, row * step, matrix, plain, row * width);
    }
    Multiplier.VECTORS.load().add(in, 0, step, matrix, vectors, 0);

    assertThat(plain).isEqualTo(wanted);
    assertThat(vectors).isEqualTo(wanted);
  }

  @Test
  void theVectorKernelAllocatesNothingOnceItIsHandedOver() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Matrix matrix = new Matrix(noise(256 * 40, 1), 0, 256, 40, 40, 1);
    Multiplier multiplier = new Multiplier(40);
    float[] in = noise(80 * 256, 2);
    float[] out = new float[80 * 40];
    assertThat(Multiplier.accelerate()).isTrue();
    multiplier.add(in, 256, 80, matrix, out);

    long before = threads.getCurrentThreadAllocatedBytes();
    for (int frame = 0; frame < 500; frame++) {
      multiplier.add(in, 256, 80, matrix, out);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isZero();
  }
}
