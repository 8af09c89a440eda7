package org.panlens.internal.informed.format;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * What a side file knows of a stem for the whole song.
 *
 * @param position from -100 to 100
 * @param axes one for a mono stem, two for a stereo stem
 */
public record StemModel(String name, float position, List<MixingAxis> axes) {
  private static final int LONGEST_NAME = 250;

  public StemModel {
    axes = List.copyOf(axes);
  }

  /** Names become file names, so they can be neither paths nor hidden. */
  public static boolean isValidName(String name) {
    return !name.isBlank()
        && !name.startsWith(".")
        && name.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME
        && name.chars().noneMatch(c -> c == '/' || c == '\\' || Character.isISOControl(c));
  }

  /** The first name that repeats another, as a file system that ignores case would see it. */
  public static Optional<String> repeated(List<String> names) {
    Set<String> seen = new HashSet<>();
    return names.stream().filter(name -> !seen.add(name.toLowerCase(Locale.ROOT))).findFirst();
  }
}
