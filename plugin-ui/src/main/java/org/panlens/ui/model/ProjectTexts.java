package org.panlens.ui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameters;
import org.panlens.preset.Preset;
import org.panlens.preset.PresetLibrary;

/**
 * What the host keeps for the editor besides the parameters: texts by name, empty until set. They
 * are saved with the project. Those that a later release adds are passed on as they are.
 */
final class ProjectTexts {
  static final String PRESET = "preset";

  /** "B" while that is the side that is heard. */
  static final String SIDE = "side";

  /** The {@link Snapshot} of the side that is not heard. */
  static final String OTHER = "other";

  /**
   * The preset, in brackets, under which the zones' names were stored. A host recalls a preset
   * without them, so under another preset they are looked up in the library.
   */
  private static final String NAMED_UNDER = "under";

  private static final List<String> ZONE_NAMES =
      IntStream.range(0, Parameters.ZONES).mapToObj(ProjectTexts::nameOf).toList();

  private final EditorHost host;
  private final PresetLibrary library;
  private List<String> source = List.of();
  private Map<String, String> fields = Map.of();

  ProjectTexts(EditorHost host, PresetLibrary library) {
    this.host = host;
    this.library = library;
  }

  /** The key of a zone's name. */
  static String nameOf(int zone) {
    return "name" + (zone + 1);
  }

  /** The keys that belong to a set of settings, and change with A and B. */
  static List<String> ofSettings() {
    return Stream.concat(Stream.of(PRESET), ZONE_NAMES.stream()).toList();
  }

  /** The same, with a preset's texts. */
  static Map<String, String> of(Preset preset) {
    Map<String, String> texts = new HashMap<>(Map.of(PRESET, preset.name()));
    for (int zone = 0; zone < Parameters.ZONES; zone++) {
      texts.put(nameOf(zone), Zones.shortened(preset.zoneNames().get(zone)));
    }
    return texts;
  }

  List<String> zoneNames() {
    return ZONE_NAMES.stream().map(this::get).toList();
  }

  String get(String key) {
    return key.equals(PRESET) ? host.presetName() : fields().getOrDefault(key, "");
  }

  void put(String key, String text) {
    if (text.equals(get(key))) {
      return;
    }
    Map<String, String> changed = new HashMap<>(fields());
    if (key.equals(PRESET)) {
      host.setPresetName(text);
    } else {
      changed.put(key, text);
    }
    changed.put(NAMED_UNDER, presetTag());
    changed.values().removeIf(String::isEmpty);
    host.storeText(EditorHost.StoredText.PROJECT, QueryString.encode(changed));
  }

  private String presetTag() {
    return "(" + host.presetName() + ")";
  }

  private Map<String, String> fields() {
    String stored = host.storedText(EditorHost.StoredText.PROJECT);
    if (!source.equals(List.of(stored, presetTag()))) {
      source = List.of(stored, presetTag());
      fields = QueryString.decode(stored);
      // Earlier releases stored names without their preset.
      boolean current =
          fields.containsKey(NAMED_UNDER)
              ? presetTag().equals(fields.get(NAMED_UNDER))
              : ZONE_NAMES.stream().anyMatch(fields::containsKey);
      if (!current) {
        Preset recalled =
            library.user().stream()
                .filter(preset -> preset.name().equals(host.presetName()))
                .findFirst()
                .orElse(Preset.DEFAULT);
        fields.putAll(of(recalled));
        fields.remove(PRESET);
      }
    }
    return fields;
  }
}
