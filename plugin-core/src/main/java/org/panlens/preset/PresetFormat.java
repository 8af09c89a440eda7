package org.panlens.preset;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.panlens.PanlensException;
import org.panlens.internal.io.Failures;
import org.panlens.internal.text.TextDecoder;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;

/**
 * The text of a preset file.
 *
 * <pre>
 * format = 1
 * name = Guitar up
 * description = Lifts the guitar on the left.
 * zone1.name = Guitar
 * zone1.position = L60
 * zone1.gain = +3 dB
 * </pre>
 *
 * Every method throws a {@link PanlensException} that names the file, the line and the fault.
 */
public final class PresetFormat {
  /** The newest format that this release reads, and the one that it writes. */
  public static final int VERSION = 1;

  /** The size of the largest file that is read. */
  public static final int MAX_BYTES = 64 * 1024;

  /** How a preset file's name ends. */
  public static final String EXTENSION = ".preset";

  private PresetFormat() {}

  public static Preset read(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      return parse(stream.readNBytes(MAX_BYTES + 1), file.toString());
    } catch (IOException e) {
      throw Failures.cannotRead(file, e);
    }
  }

  /** Reads a file's content. The file's name serves errors, and a preset that gives no name. */
  public static Preset parse(byte[] content, String fileName) {
    if (content.length > MAX_BYTES) {
      throw new PanlensException(
          fileName + " is too large for a preset: the limit is " + MAX_BYTES / 1024 + " KiB");
    }
    return new PresetParser(fileName).parse(TextDecoder.lines(content));
  }

  /**
   * The preset as text, with only the values that differ from their defaults, and the latency and
   * outputs that it names.
   */
  public static String write(Preset preset) {
    StringBuilder text = new StringBuilder();
    text.append("format = " + VERSION + "\n");
    text.append("name = " + Quotes.protect(preset.name()) + "\n");
    text.append(("description = " + Quotes.protect(preset.description())).strip() + "\n\n");
    for (int zone = 0; zone < Parameters.ZONES; zone++) {
      String name = preset.zoneNames().get(zone);
      if (!name.isEmpty()) {
        text.append("zone" + (zone + 1) + ".name = " + Quotes.protect(name) + "\n");
      }
    }
    for (Parameter parameter : Parameters.ALL) {
      double value = preset.settings().get(parameter);
      boolean named = preset.sets(parameter) && !parameter.inPresets();
      if (named || value != parameter.defaultValue()) {
        text.append(parameter.id() + " = " + parameter.formatExactly(value) + "\n");
      }
    }
    return text.toString();
  }
}
