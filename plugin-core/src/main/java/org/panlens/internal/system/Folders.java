package org.panlens.internal.system;

import java.nio.file.Path;
import java.util.function.UnaryOperator;

/**
 * The user's folders. The shim finds the same ones, in each system's {@code files.c}.
 *
 * @param data Panlens's own, for presets
 * @param logs Panlens's own
 */
public record Folders(Path home, Path data, Path logs) {
  public static Folders standard() {
    return switch (Platform.CURRENT) {
      case LINUX -> ofLinux(Folders::variable);
      case WINDOWS -> ofWindows(Folders::variable);
    };
  }

  /** A variable of the environment, or nothing. */
  public static String variable(String name) {
    String value = System.getenv(name);
    return value == null ? "" : value;
  }

  /** Java's {@code user.home} ignores HOME, and hosts do not. */
  static Folders ofLinux(UnaryOperator<String> variables) {
    Path home = named(variables.apply("HOME"), Path.of(System.getProperty("user.home")));
    return new Folders(
        home,
        named(variables.apply("XDG_DATA_HOME"), home.resolve(".local/share")).resolve("panlens"),
        named(variables.apply("XDG_STATE_HOME"), home.resolve(".local/state")).resolve("panlens"));
  }

  /** Presets follow a user from one computer to another, and logs do not. */
  static Folders ofWindows(UnaryOperator<String> variables) {
    Path home = Path.of(System.getProperty("user.home"));
    return new Folders(
        home,
        named(variables.apply("APPDATA"), home.resolve("AppData/Roaming")).resolve("Panlens"),
        named(variables.apply("LOCALAPPDATA"), home.resolve("AppData/Local")).resolve("Panlens"));
  }

  private static Path named(String value, Path otherwise) {
    return Path.of(value).isAbsolute() ? Path.of(value) : otherwise;
  }
}
