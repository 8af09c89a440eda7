package org.panlens.cli.terminal;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Expands {@code *} and {@code ?} as a Unix shell would, since those of Windows do not. */
final class Wildcards {
  /** The question mark of a verbatim path is no wildcard. */
  private static final Pattern PARTS =
      Pattern.compile("((?:\\\\\\\\\\?\\\\)?+(?:[^*?]*[/\\\\:])?)([^/\\\\]*[*?][^/\\\\]*)(.*)");

  private Wildcards() {}

  static boolean areIn(String word) {
    return PARTS.matcher(word).matches();
  }

  /** An option, and a word that matches no file, stay as they are. */
  static String[] expand(String... words) {
    return Arrays.stream(words)
        .flatMap(
            word -> {
              List<String> found = word.startsWith("-") ? List.of() : matches(word).toList();
              return found.isEmpty() ? Stream.of(word) : found.stream();
            })
        .toArray(String[]::new);
  }

  private static Stream<String> matches(String word) {
    var parts = PARTS.matcher(word);
    if (!parts.matches()) {
      return new File(word).exists() ? Stream.of(word) : Stream.empty();
    }
    String folder = parts.group(1);
    String wanted = parts.group(2);
    String rest = parts.group(3);
    String[] names = new File(folder + ".").list();
    return Stream.of(names == null ? new String[0] : names)
        .filter(name -> !name.startsWith(".") || wanted.startsWith("."))
        .filter(patternOf(wanted).asMatchPredicate())
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .flatMap(name -> matches(folder + name + rest));
  }

  private static Pattern patternOf(String name) {
    return Pattern.compile(
        name.codePoints()
            .mapToObj(c -> c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c)))
            .collect(Collectors.joining()),
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
