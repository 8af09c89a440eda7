package org.panlens.ui.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.panlens.param.Parameter;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;

/**
 * Some parameters and some {@link ProjectTexts}, at one moment. As text, a parameter goes by its
 * number.
 */
record Snapshot(Map<Parameter, Double> values, Map<String, String> texts) {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");

  /** A parameter that this release lacks, or whose value is damaged, is left out. */
  static Snapshot decode(String text) {
    Map<String, String> fields = QueryString.decode(text);
    Map<Parameter, Double> values = new LinkedHashMap<>();
    for (Parameter parameter : Parameters.ALL) {
      String value = fields.get(Integer.toString(parameter.number()));
      if (value != null && NUMBER.matcher(value).matches()) {
        values.put(parameter, parameter.snap(Double.parseDouble(value)));
      }
    }
    fields.keySet().removeIf(key -> NUMBER.matcher(key).matches());
    return new Snapshot(values, fields);
  }

  String encode() {
    Map<String, String> fields = new HashMap<>(texts);
    values.forEach(
        (parameter, value) ->
            fields.put(Integer.toString(parameter.number()), Double.toString(value)));
    return QueryString.encode(fields);
  }

  /** This as one side of the comparison: whatever it does not name is at its default. */
  Snapshot whole() {
    Map<Parameter, Double> allValues = new LinkedHashMap<>();
    Parameters.ALL.stream()
        .filter(Parameter::inPresets)
        .forEach(p -> allValues.put(p, values.getOrDefault(p, p.defaultValue())));
    Map<String, String> allTexts = new HashMap<>();
    ProjectTexts.ofSettings().forEach(key -> allTexts.put(key, texts.getOrDefault(key, "")));
    return new Snapshot(allValues, allTexts);
  }

  /** The inverse of {@link #whole}, for some settings and their texts. */
  static Snapshot of(Settings settings, Map<String, String> texts) {
    Map<Parameter, Double> values = new LinkedHashMap<>();
    settings.changed().stream()
        .filter(Parameter::inPresets)
        .forEach(p -> values.put(p, settings.get(p)));
    return new Snapshot(values, texts);
  }
}
