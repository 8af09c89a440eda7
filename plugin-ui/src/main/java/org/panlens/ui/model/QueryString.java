package org.panlens.ui.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Named texts on one line with no space in it, as in the query of a URL. */
final class QueryString {
  private static final Pattern DAMAGED = Pattern.compile("%(?!\\p{XDigit}{2})");

  private QueryString() {}

  static String encode(Map<String, String> fields) {
    return new TreeMap<>(fields)
        .entrySet().stream()
            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(Collectors.joining("&"));
  }

  /** A field that is damaged is left out. */
  static Map<String, String> decode(String line) {
    Map<String, String> fields = new HashMap<>();
    for (String field : line.split("&", -1)) {
      String[] sides = field.split("=", 2);
      if (sides.length == 2 && !DAMAGED.matcher(sides[1]).find()) {
        fields.put(sides[0], URLDecoder.decode(sides[1], UTF_8));
      }
    }
    return fields;
  }
}
