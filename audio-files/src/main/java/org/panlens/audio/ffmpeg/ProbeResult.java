package org.panlens.audio.ffmpeg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.panlens.audio.layout.TextPath;

/** What ffprobe says of a file, in its "ini" format: sections such as {@code streams.stream.0}. */
final class ProbeResult {
  private final Map<String, Map<String, String>> sections = new LinkedHashMap<>();

  ProbeResult(String text) {
    Map<String, String> section = new LinkedHashMap<>();
    for (String line : text.lines().toList()) {
      if (line.startsWith("[") && line.endsWith("]") && !line.contains("=")) {
        section = new LinkedHashMap<>();
        sections.put(line.substring(1, line.length() - 1), section);
      } else if (!line.startsWith("#")) {
        put(line, section);
      }
    }
  }

  static ProbeResult of(TextPath file, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-of", "ini"));
    arguments.addAll(List.of(options));
    arguments.addAll(Ffmpeg.input(file));
    return new ProbeResult(new String(Ffmpeg.startProbe(arguments).result(), UTF_8));
  }

  Map<String, String> section(String name) {
    return sections.getOrDefault(name, Map.of());
  }

  /** The names of the sections that are a prefix and a number, in order. */
  List<String> numbered(String prefix) {
    return sections.keySet().stream()
        .filter(name -> name.startsWith(prefix + ".") && name.indexOf('.', prefix.length() + 1) < 0)
        .toList();
  }

  String text(String section, String key) {
    return section(section).getOrDefault(key, "");
  }

  /** NaN where it is not known. */
  double number(String section, String key) {
    try {
      return Double.parseDouble(text(section, key));
    } catch (NumberFormatException unknown) {
      return Double.NaN;
    }
  }

  private static void put(String line, Map<String, String> section) {
    StringBuilder text = new StringBuilder();
    String key = null;
    for (int at = 0; at < line.length(); at++) {
      char next = line.charAt(at);
      if (next == '=' && key == null) {
        key = text.toString();
        text.setLength(0);
      } else if (next != '\\' || at + 1 == line.length()) {
        text.append(next);
      } else if (line.startsWith("x00", ++at)) {
        text.append((char) Integer.parseInt(line, at + 1, at + 5, 16));
        at += 4;
      } else {
        int control = "bfnrt".indexOf(line.charAt(at));
        text.append(control < 0 ? line.charAt(at) : "\b\f\n\r\t".charAt(control));
      }
    }
    if (key != null) {
      section.put(key, text.toString());
    }
  }
}
