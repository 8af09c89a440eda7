package org.panlens.internal.focus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panlens.param.Latency;

class WeightsTest {
  @Test
  void aFileOfVersion1IsReadAsItsLayoutSays() throws IOException {
    float[][] layer = read(sample().array()).layers().get(0);
    assertThat(layer).hasDimensions(10, 109);
    assertThat(layer[2][5]).isEqualTo(2 * 109 + 5);
  }

  @ParameterizedTest
  @EnumSource
  void theBundledWeightsAreWrittenBackByteForByte(Latency latency) throws IOException {
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    Weights.bundled(latency).write(written);
    try (InputStream in = Weights.class.getResourceAsStream(Weights.fileName(latency))) {
      assertThat(written.toByteArray()).isEqualTo(in.readAllBytes());
    }
  }

  @Test
  void whatIsNotWholeWeightsOfThisVersionIsRefused() {
    assertThatThrownBy(() -> read(sample().putInt(0, 0).array())).hasMessageContaining("not Focus");
    assertThatThrownBy(() -> read(sample().putInt(4, 2).array())).hasMessageContaining("version 2");
    assertThatThrownBy(() -> read(sample().putInt(12, -1).array())).hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(sample().putInt(12, 104).array())).hasMessageContaining("fit");
    assertThatThrownBy(() -> read(Arrays.copyOf(sample().array(), 99)))
        .isInstanceOf(IOException.class);
  }

  /** One layer of 108 inputs and 10 outputs, whose weights count upward. */
  private static ByteBuffer sample() {
    ByteBuffer file = ByteBuffer.allocate(20 + 4 * 10 * 109);
    file.put(new byte[] {'P', 'L', 'F', 'W'}).putInt(1).putInt(1).putInt(108).putInt(10);
    for (int i = 0; file.hasRemaining(); i++) {
      file.putFloat(i);
    }
    return file;
  }

  private static Weights read(byte[] bytes) throws IOException {
    return Weights.read(new ByteArrayInputStream(bytes));
  }
}
