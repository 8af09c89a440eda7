package org.panlens.preset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.panlens.internal.io.Failures;

/** The presets in the {@code presets} module's jar, in the order of its index. */
final class FactoryPresets {
  private static final String FOLDER = "/org/panlens/presets/";

  static final List<Preset> ALL =
      new String(resource("index"), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(key -> key + PresetFormat.EXTENSION)
          .map(file -> PresetFormat.parse(resource(file), file))
          .toList();

  private FactoryPresets() {}

  private static byte[] resource(String name) {
    try (InputStream stream = FactoryPresets.class.getResourceAsStream(FOLDER + name)) {
      return stream == null ? new byte[0] : stream.readAllBytes();
    } catch (IOException e) {
      throw Failures.cannotRead("the factory preset " + name, e);
    }
  }
}
