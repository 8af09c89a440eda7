package org.panlens.cli.install;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;

/**
 * Where one copy of the plugin is, or would be.
 *
 * @param vst3 the bundle, which holds everything
 * @param clap a link to the bundle's library
 */
public record Installation(Path vst3, Path clap) {
  static final Path LIBRARY = Path.of("Contents/x86_64-linux/Panlens.so");
  static final Path RESOURCES = Path.of("Contents/Resources");

  /** Both formats in one folder; without a folder, in the user's standard ones. */
  public static Installation in(@Nullable Path folder) {
    return folder != null
        ? of(folder, folder)
        : of(home().resolve(".vst3"), home().resolve(".clap"));
  }

  /** The home folder as hosts find it. Java's {@code user.home} ignores the variable. */
  public static Path home() {
    String variable = System.getenv().getOrDefault("HOME", "");
    return Path.of(variable.isEmpty() ? System.getProperty("user.home") : variable);
  }

  /** The copy that this command belongs to. */
  public static Installation running() {
    String product = System.getProperty("panlens.product");
    if (product == null) {
      throw new PanlensException("cannot find the plugin; start this through the panlens script");
    }
    return in(Path.of(product));
  }

  private static Installation of(Path vst3Folder, Path clapFolder) {
    return new Installation(
        vst3Folder.toAbsolutePath().resolve("Panlens.vst3"),
        clapFolder.toAbsolutePath().resolve("Panlens.clap"));
  }

  public Path library() {
    return vst3.resolve(LIBRARY);
  }

  public Path resources() {
    return vst3.resolve(RESOURCES);
  }

  /** The Java that runs the engine and the editor. */
  public Path java() {
    return resources().resolve("runtime/bin/java");
  }
}
