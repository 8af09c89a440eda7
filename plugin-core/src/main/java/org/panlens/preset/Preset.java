package org.panlens.preset;

import java.text.Normalizer;
import java.util.Locale;
import org.panlens.internal.text.Typed;
import org.panlens.param.Settings;

/** Settings with a name and a line that says what they are for. */
public record Preset(String name, String description, Settings settings) {
  public Preset {
    name = Typed.oneLine(name);
    description = Typed.oneLine(description);
  }

  /** The name as the command line spells it: {@code isolate-vocal} for "Isolate vocal". */
  public String key() {
    return keyOf(name);
  }

  /** Signs count, so that "Vocal +3" and "Vocal -3" are two presets. */
  static String keyOf(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .strip()
        .replaceAll("[\\s_]+", "-");
  }
}
