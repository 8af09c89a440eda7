package org.panlens.ui.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.panlens.PanlensException;
import org.panlens.internal.io.Failures;
import org.panlens.internal.text.Typed;
import org.panlens.param.Settings;
import org.panlens.preset.Preset;
import org.panlens.preset.PresetFormat;
import org.panlens.preset.PresetLibrary;

/** The presets on offer, and which of them the settings came from. */
public final class Presets {

  private final Edits edits;
  private final PresetLibrary library;
  private List<Preset> user = List.of();
  private List<Preset> all = List.of();

  Presets(Edits edits, PresetLibrary library) {

    this.edits = edits;
    this.library = library;
    rescan();
  }

  /** The default, the factory's and then the user's. */
  public List<Preset> all() {
    return all;
  }

  public boolean isUsers(Preset preset) {
    return user.contains(preset);
  }

  /** The name of the preset last loaded or saved. */
  public String name() {
    String name = edits.texts().get(ProjectTexts.PRESET);
    return name.isEmpty() ? Preset.DEFAULT.name() : name;
  }

  /** The preset last loaded or saved, if it still exists. A user's comes before the factory's. */
  public Optional<Preset> current() {
    return Stream.concat(user.stream(), all.stream())
        .filter(preset -> preset.name().equals(name()))
        .findFirst();
  }

  /** Whether the settings or the zones' names differ from the current preset's. */
  public boolean modified() {
    return current()
        .map(
            preset ->
                !Settings.DEFAULTS.withPreset(preset.settings()).equals(storable())
                    || !preset.zoneNames().stream()
                        .map(Zones::shortened)
                        .toList()
                        .equals(edits.texts().zoneNames()))
        .orElse(true);
  }

  public void load(Preset preset) {
    edits.load(preset);
  }

  /** Loads the next preset for 1, and the one before for -1. */
  public void step(int direction) {
    int index = current().map(all::indexOf).orElse(0);
    edits.load(all.get(Math.floorMod(index + direction, all.size())));
  }

  /** The user's preset that saving under a name would replace. */
  Optional<Preset> replacedBy(String name) {
    return user.stream().filter(preset -> preset.key().equals(keyOf(name))).findFirst();
  }

  void save(String name) {
    requireFree(name);
    String description = replacedBy(name).map(Preset::description).orElse("");
    Preset preset = new Preset(name, description, storable(), false, edits.texts().zoneNames());
    library.save(preset);
    edits.texts().put(ProjectTexts.PRESET, preset.name());
    rescan();
  }

  void rename(Preset preset, String name) {
    requireFree(name);
    library.rename(preset.name(), name);
    edits.texts().put(ProjectTexts.PRESET, Typed.oneLine(name));
    rescan();
  }

  /** Copies a file's preset to the user's and loads it. If its name is taken, it gets a number. */
  void importFile(Path file) {
    Preset read = PresetFormat.read(file);
    rescan();
    Preset preset = read;
    for (int copy = 2; !user.contains(preset) && isTaken(preset); copy++) {
      String name = read.name() + " " + copy;
      preset =
          new Preset(
              name,
              read.description(),
              read.settings(),
              read.namesLatency(),
              read.zoneNames(),
              read.namedOutputs());
    }
    library.save(preset);
    rescan();
    load(preset);
  }

  static boolean isPresetFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(PresetFormat.EXTENSION);
  }

  /** Where the user's presets are. */
  public Path folder() {
    return library.folder();
  }

  /** The same, made first if there is none yet. */
  Path madeFolder() {
    try {
      return Files.createDirectories(folder());
    } catch (IOException e) {
      throw Failures.cannotWrite(folder(), e);
    }
  }

  private boolean isTaken(Preset preset) {
    return all.stream().anyMatch(other -> other.key().equals(preset.key()));
  }

  void delete(Preset preset) {
    library.delete(preset.name());
    rescan();
  }

  /** An error for each of the user's files that cannot be read. */
  List<String> problems() {
    return library.problems();
  }

  /** Reads the folder again, as another instance may have saved to it. */
  void rescan() {
    user = library.user();
    all =
        Stream.of(List.of(Preset.DEFAULT), PresetLibrary.factory(), user)
            .flatMap(List::stream)
            .toList();
  }

  private static void requireFree(String name) {
    if (keyOf(name).equals(Preset.DEFAULT.key())) {
      throw new PanlensException(Typed.quote(name) + " is a factory preset: choose another name");
    }
  }

  private static String keyOf(String name) {
    return new Preset(name, "", Settings.DEFAULTS).key();
  }

  private Settings storable() {
    return Settings.DEFAULTS.withPreset(edits.settings());
  }
}
