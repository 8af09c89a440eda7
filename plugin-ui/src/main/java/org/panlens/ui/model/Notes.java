package org.panlens.ui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameters;

/**
 * What the host keeps for the editor besides the parameters: texts by name, empty until set. They
 * are saved with the project. Those that a later release adds are passed on as they are.
 */
final class Notes {
  static final String PRESET = "preset";

  /** "B" while that is the side that is heard. */
  static final String SIDE = "side";

  /** The {@link Snapshot} of the side that is not heard. */
  static final String OTHER = "other";

  private final EditorHost host;
  private String memo = "";
  private Map<String, String> fields = Map.of();

  Notes(EditorHost host) {
    this.host = host;
  }

  /** The key of a zone's name. */
  static String nameOf(int zone) {
    return "name" + (zone + 1);
  }

  /** The keys that belong to a set of settings, and change with A and B. */
  static List<String> ofSettings() {
    return Stream.concat(
            Stream.of(PRESET), IntStream.range(0, Parameters.ZONES).mapToObj(Notes::nameOf))
        .toList();
  }

  String get(String key) {
    return key.equals(PRESET) ? host.presetName() : fields().getOrDefault(key, "");
  }

  void put(String key, String text) {
    if (key.equals(PRESET)) {
      host.setPresetName(text);
    } else if (!text.equals(get(key))) {
      Map<String, String> changed = new HashMap<>(fields());
      changed.put(key, text);
      changed.values().removeIf(String::isEmpty);
      host.keep(EditorHost.Memo.PROJECT, Fields.encode(changed));
    }
  }

  private Map<String, String> fields() {
    if (!memo.equals(host.memo(EditorHost.Memo.PROJECT))) {
      memo = host.memo(EditorHost.Memo.PROJECT);
      fields = Fields.decode(memo);
    }
    return fields;
  }
}
