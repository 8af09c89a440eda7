package org.panlens.cli.install;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;

/**
 * Where one copy of the plugin is, or would be.
 *
 * @param vst3 the bundle, which holds everything
 * @param clap a link to the bundle's library, or a copy of it
 */
public record Installation(Path vst3, Path clap) {
  static final Path RESOURCES = Path.of("Contents/Resources");

  /**
   * Both formats in one folder. Without a folder, in the standard ones: those that have the plugin,
   * or else the first that can be written.
   */
  public static Installation in(@Nullable Path folder) {
    if (folder != null) {
      return of(folder, folder);
    }
    List<Installation> places = InstallFolders.CURRENT.places();
    return places.stream()
        .filter(place -> Files.exists(place.vst3()))
        .findFirst()
        .or(() -> places.stream().filter(Installation::canBeMade).findFirst())
        .orElse(places.get(places.size() - 1));
  }

  private boolean canBeMade() {
    Path existing = vst3;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    return Files.isWritable(existing);
  }

  /** The copy that this command belongs to. */
  public static Installation running() {
    String product = System.getProperty("panlens.product");
    if (product == null) {
      throw new PanlensException("cannot find the plugin; start this through the panlens command");
    }
    return in(Path.of(product));
  }

  static Installation of(Path vst3Folder, Path clapFolder) {
    return new Installation(
        vst3Folder.toAbsolutePath().resolve("Panlens.vst3"),
        clapFolder.toAbsolutePath().resolve("Panlens.clap"));
  }

  public Path library() {
    return vst3.resolve(InstallFolders.CURRENT.library());
  }

  public Path resources() {
    return vst3.resolve(RESOURCES);
  }

  /** The Java that runs the engine and the editor. */
  public Path java() {
    return resources().resolve(InstallFolders.CURRENT.java());
  }
}
