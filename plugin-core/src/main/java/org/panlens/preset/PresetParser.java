package org.panlens.preset;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panlens.PanlensException;
import org.panlens.internal.text.Typed;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;

/** Reads the lines of one preset. */
final class PresetParser {
  private static final String FIRST_LINE = "'format = " + PresetFormat.VERSION + "'";

  private static final List<String> ZONE_NAME_IDS =
      IntStream.rangeClosed(1, Parameters.ZONES).mapToObj(zone -> "zone" + zone + ".name").toList();

  private final String fileName;
  private final Map<String, Integer> lineOfId = new HashMap<>();
  private final List<String> zoneNames = new ArrayList<>(Preset.DEFAULT.zoneNames());
  private String name;
  private String description = "";
  private Settings settings = Settings.DEFAULTS;

  PresetParser(String fileName) {
    this.fileName = fileName;
    int folderEnd = Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf(File.separatorChar));
    name = fileName.substring(folderEnd + 1).replaceFirst("\\.\\w+$", "");
  }

  Preset parse(List<String> lines) {
    for (int number = 1; number <= lines.size(); number++) {
      try {
        read(lines.get(number - 1), number);
      } catch (PanlensException e) {
        throw new PanlensException(fileName + ", line " + number + ": " + e.getMessage(), e);
      }
    }
    if (lineOfId.isEmpty()) {
      throw new PanlensException(fileName + " is empty: a preset starts with " + FIRST_LINE);
    }
    return new Preset(
        name,
        description,
        settings,
        lineOfId.containsKey(Parameters.LATENCY.id()),
        zoneNames,
        Parameters.OUTPUTS.stream()
            .filter(output -> lineOfId.containsKey(output.id()))
            .collect(Collectors.toSet()));
  }

  private void read(String line, int number) {
    String folded = Typed.fold(Typed.oneLine(line));
    if (folded.isEmpty() || folded.startsWith("#")) {
      return;
    }
    String[] sides = line.split("=", 2);
    String id = Typed.fold(sides[0]);
    if (lineOfId.isEmpty() && !id.equals("format")) {
      throw new PanlensException(
          "a preset starts with " + FIRST_LINE + ", not " + Typed.quote(line));
    }
    if (sides.length < 2) {
      throw new PanlensException("expected 'id = value', not " + Typed.quote(line));
    }
    Integer earlier = lineOfId.putIfAbsent(id, number);
    if (earlier != null) {
      throw new PanlensException(id + " is already set on line " + earlier);
    }
    String value = sides[1];
    String text = Quotes.strip(value);
    switch (id) {
      case "format" -> checkVersion(bare(value));
      case "name" -> name = Typed.fold(text).isEmpty() ? name : text;
      case "description" -> description = text;
      default -> {
        if (ZONE_NAME_IDS.contains(id)) {
          zoneNames.set(ZONE_NAME_IDS.indexOf(id), text);
        } else {
          settings = settings.with(id, bare(value));
        }
      }
    }
  }

  /** Without a comment or quotes. */
  private static String bare(String value) {
    return Quotes.blank(value.split("#", 2)[0]);
  }

  private static void checkVersion(String value) {
    String version = Typed.fold(value).replaceFirst("[.,]0+$", "");
    if (!version.equals(Integer.toString(PresetFormat.VERSION))) {
      boolean later =
          version.matches("\\d{1,9}") && Integer.parseInt(version) > PresetFormat.VERSION;
      throw new PanlensException(
          "this release reads format %s, not %s; %s"
              .formatted(
                  PresetFormat.VERSION,
                  Typed.quote(value),
                  later ? "a newer Panlens may have written the file" : "write " + FIRST_LINE));
    }
  }
}
