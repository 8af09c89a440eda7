package org.panlens.preset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.panlens.PanlensException;
import org.panlens.internal.io.Failures;
import org.panlens.internal.io.FileKinds;
import org.panlens.internal.io.PendingFile;
import org.panlens.internal.system.Folders;
import org.panlens.internal.text.Typed;

/**
 * The factory presets, and the user's in one folder, which is read afresh on each call. A preset is
 * named by its name or its {@linkplain Preset#key() key}. Failures are {@link PanlensException}s.
 */
public final class PresetLibrary {
  private static final int LONGEST_NAME = 80;

  /** What people call two of the jobs, without hyphens. */
  private static final Map<String, String> USUAL_WORDS =
      Map.of(
          "karaoke", "remove-vocal",
          "instrumental", "remove-vocal",
          "backing", "remove-vocal",
          "backingtrack", "remove-vocal",
          "novocals", "remove-vocal",
          "acapella", "isolate-vocal",
          "acappella", "isolate-vocal",
          "vocals", "isolate-vocal");

  private record Stored(Path file, Preset preset) {}

  private final Path folder;

  public PresetLibrary(Path folder) {
    this.folder = folder;
  }

  /** The library in the user's own folder, where the system keeps such things. */
  public static PresetLibrary standard() {
    return new PresetLibrary(Folders.standard().data().resolve("presets"));
  }

  /** The factory presets, in menu order. Empty unless the presets jar is on the class path. */
  public static List<Preset> factory() {
    return FactoryPresets.ALL;
  }

  public Path folder() {
    return folder;
  }

  /** The user's presets by name, without those that {@link #problems()} reports. */
  public List<Preset> user() {
    return scan(new ArrayList<>()).stream().map(Stored::preset).toList();
  }

  /** An error for each file in the folder that cannot be read. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    scan(problems);
    return problems;
  }

  /**
   * The preset of this name, or the one that a usual word such as "karaoke" means. The user's comes
   * first, so a new release cannot hide it.
   */
  public Preset find(String name) {
    Optional<Preset> found = stored(name).map(Stored::preset).or(() -> factory(name));
    if (found.isPresent()) {
      return found.get();
    }
    Path byFileName = folder.resolve(fileStem(name) + PresetFormat.EXTENSION);
    if (Files.exists(byFileName)) {
      return PresetFormat.read(byFileName);
    }
    Optional<Preset> meant =
        Optional.ofNullable(USUAL_WORDS.get(Preset.keyOf(name).replace("-", "")))
            .flatMap(PresetLibrary::factory);
    return meant.orElseThrow(() -> unknown(name));
  }

  private PanlensException unknown(String name) {
    Stream<String> keys = Stream.concat(factory().stream(), user().stream()).map(Preset::key);
    String nearest =
        Typed.nearest(name, Stream.concat(keys, USUAL_WORDS.keySet().stream().sorted()).toList());
    String hint =
        factory().isEmpty() && user().isEmpty()
            ? ""
            : "; the nearest is " + USUAL_WORDS.getOrDefault(nearest, nearest);
    return new PanlensException("unknown preset " + Typed.quote(name) + hint);
  }

  /** Saves a user preset, in place of any of the same name. */
  public void save(Preset preset) {
    Path file = stored(preset.name()).map(Stored::file).orElseGet(() -> newFile(preset));
    write(file, preset);
  }

  /** Renames a user preset. It never replaces another. */
  public void rename(String name, String newName) {
    Stored old = own(name);
    Preset renamed =
        new Preset(
            newName,
            old.preset().description(),
            old.preset().settings(),
            old.preset().namesLatency(),
            old.preset().zoneNames(),
            old.preset().namedOutputs());
    if (renamed.key().equals(old.preset().key())) {
      write(old.file(), renamed);
    } else if (stored(renamed.name()).isPresent()) {
      throw new PanlensException("there is already a preset named " + Typed.quote(newName));
    } else {
      write(newFile(renamed), renamed);
      remove(old.file());
    }
  }

  /** Deletes a user preset. */
  public void delete(String name) {
    remove(own(name).file());
  }

  private static Optional<Preset> factory(String name) {
    return factory().stream().filter(p -> p.key().equals(Preset.keyOf(name))).findFirst();
  }

  private Optional<Stored> stored(String name) {
    return scan(new ArrayList<>()).stream()
        .filter(stored -> stored.preset().key().equals(Preset.keyOf(name)))
        .findFirst();
  }

  private Stored own(String name) {
    return stored(name)
        .orElseThrow(() -> new PanlensException("no user preset is named " + Typed.quote(name)));
  }

  private List<Stored> scan(List<String> problems) {
    List<Stored> found = new ArrayList<>();
    try (Stream<Path> files = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
      for (Path file : files.filter(PresetLibrary::isPresetFile).sorted().toList()) {
        try {
          found.add(new Stored(file, PresetFormat.read(file)));
        } catch (PanlensException e) {
          problems.add(String.valueOf(e.getMessage()));
        }
      }
    } catch (IOException e) {
      problems.add("cannot read " + folder + ": " + Failures.reason(e));
    }
    found.sort(Comparator.comparing(stored -> stored.preset().key()));
    return found;
  }

  private static boolean isPresetFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(PresetFormat.EXTENSION)
        && FileKinds.isFile(file);
  }

  private Path newFile(Preset preset) {
    if (preset.name().isEmpty() || preset.name().length() > LONGEST_NAME) {
      throw new PanlensException("a preset's name has 1 to " + LONGEST_NAME + " characters");
    }
    if (factory(preset.name()).isPresent()) {
      throw new PanlensException(
          Typed.quote(preset.name()) + " is a factory preset: choose another name");
    }
    String stem = fileStem(preset.name());
    Path file = folder.resolve(stem + PresetFormat.EXTENSION);
    for (int copy = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); copy++) {
      file = folder.resolve(stem + "-" + copy + PresetFormat.EXTENSION);
    }
    return file;
  }

  /** ASCII alone, which every file system and locale can hold. The true name is in the file. */
  private static String fileStem(String name) {
    return Preset.keyOf(name).replaceAll("[^a-z0-9+-]", "_");
  }

  private void write(Path file, Preset preset) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw Failures.cannotWrite(folder, e);
    }
    PendingFile.write(file, PresetFormat.write(preset).getBytes(UTF_8));
  }

  private static void remove(Path file) {
    try {
      Files.delete(file);
    } catch (IOException e) {
      throw new PanlensException("cannot delete " + file + ": " + Failures.reason(e), e);
    }
  }
}
