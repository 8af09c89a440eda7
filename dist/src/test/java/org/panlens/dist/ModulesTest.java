package org.panlens.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds each module to the others' {@code offers.txt}. bench and training may use anything. */
class ModulesTest {
  private static final Set<String> PUBLIC =
      Set.of("org.panlens", "org.panlens.param", "org.panlens.preset", "org.panlens.side");
  private static final Map<String, String> MODULES =
      Map.of(
          "link",
          "link",
          "engine",
          "engine",
          "hosts",
          "hosts",
          "audio",
          "audio-files",
          "ui",
          "plugin-ui",
          "cli",
          "cli");

  private record Use(String module, String type) {}

  private record Offer(String module, String name) {
    boolean allows(Use use) {
      return module.equals(use.module)
          && (name.equals(use.type) || name.equals(use.type.replaceFirst("\\w+$", "*")));
    }
  }

  @Test
  void aModuleUsesOfAnotherJustWhatIsOfferedToIt() throws IOException {
    List<Offer> offers = offers();
    List<Use> uses = uses();

    Set<String> faults = new TreeSet<>();
    uses.stream()
        .filter(use -> offers.stream().noneMatch(offer -> offer.allows(use)))
        .forEach(use -> faults.add(use.type + " is not offered to " + use.module));
    offers.stream()
        .filter(offer -> uses.stream().noneMatch(offer::allows))
        .forEach(offer -> faults.add(offer.module + " has no use for " + offer.name));
    assertThat(faults).isEmpty();
  }

  private static List<Offer> offers() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> modules = Files.list(Path.of(System.getProperty("panlens.root")))) {
      for (Path file : modules.map(m -> m.resolve("offers.txt")).filter(Files::exists).toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    return lines.stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> List.of(line.split("\\s+")))
        .flatMap(words -> words.stream().skip(1).map(module -> new Offer(module, words.get(0))))
        .toList();
  }

  private static List<Use> uses() {
    return new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/native-shim/")) // not shipped
            .importPackages("org.panlens")
            .stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> crosses(use.getOriginClass(), use.getTargetClass()))
            .map(use -> new Use(moduleOf(use.getOriginClass()), nameOf(use.getTargetClass())))
            .distinct()
            .toList();
  }

  private static boolean crosses(JavaClass from, JavaClass to) {
    return to.getPackageName().startsWith("org.panlens")
        && !PUBLIC.contains(to.getPackageName())
        && !moduleOf(from).equals(moduleOf(to));
  }

  private static String moduleOf(JavaClass type) {
    return MODULES.getOrDefault(nameOf(type).split("\\.", -1)[0], "plugin-core");
  }

  /** A nested class goes with its outer one. */
  private static String nameOf(JavaClass type) {
    return type.getBaseComponentType().getName().replaceAll("^org\\.panlens\\.|\\$.*", "");
  }
}
