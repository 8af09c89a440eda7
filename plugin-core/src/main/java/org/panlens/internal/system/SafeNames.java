package org.panlens.internal.system;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Makes names of files and folders from text that the system may not take as it is. */
public final class SafeNames {
  private SafeNames() {}

  /** The text itself where it can be a name, and otherwise the nearest that can. */
  public static String of(String text, Platform platform) {
    String name =
        switch (platform) {
          case LINUX -> text;
          case WINDOWS -> forWindows(text);
        };
    return name.matches("\\.{0,2}") ? "_" + name : name;
  }

  /** The names for files in one folder. Any that would be the same get numbers. */
  public static List<String> of(List<String> texts, String ending, Platform platform) {
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (String text : texts) {
      String name = of(text + ending, platform);
      for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
        name = of(text + " (" + copy + ")" + ending, platform);
      }
      names.add(name);
    }
    return names;
  }

  /** It forbids some signs, a blank or a dot at the end, and the names of DOS's devices. */
  private static String forWindows(String text) {
    return text.replaceAll("[<>:\"/\\\\|?*\\x00-\\x1f]", "_")
        .replaceFirst("[ .]+$", "")
        .replaceFirst("(?i)^(CON|PRN|AUX|NUL|(COM|LPT)[0-9¹²³])(?= *(\\.|$))", "$1_");
  }
}
