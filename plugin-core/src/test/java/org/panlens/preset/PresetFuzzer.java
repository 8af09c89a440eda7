package org.panlens.preset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.panlens.PanlensException;

/** A target for Jazzer, which the tests also feed: any bytes are a preset or a one-line error. */
public final class PresetFuzzer {
  private PresetFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Preset preset;
    try {
      preset = PresetFormat.parse(bytes, "fuzzed.preset");
    } catch (PanlensException refusal) {
      assertThat(refusal.getMessage())
          .startsWith("fuzzed.preset")
          .hasLineCount(1)
          .hasSizeLessThan(400);
      return;
    }
    assertThat(PresetFormat.parse(PresetFormat.write(preset).getBytes(UTF_8), "fuzzed.preset"))
        .isEqualTo(preset);
  }
}
