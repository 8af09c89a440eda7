package org.panlens.cli.split;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.panlens.cli.files.FileNames;
import org.panlens.internal.io.FileKinds;
import org.panlens.param.Parameters;
import org.panlens.param.StemParameters;

/** The names in a song's folder. Each list is in the order of its effect's outputs. */
final class PartNames {
  private static final String STEMS = "stems";

  static final List<String> VOICE_PARTS = List.of("backing", "voice");
  static final List<String> WITH_STEMS =
      Stream.concat(VOICE_PARTS.stream(), Parameters.STEMS.stream().map(s -> STEMS + "/" + s.id()))
          .toList();
  static final String SOURCES = "sources";
  static final String REST = "rest";

  private PartNames() {}

  /** The files that {@code split} may have written there, in any format. */
  static List<Path> existing(Path song) {
    List<Path> parts = new ArrayList<>(named(song, String.join("|", VOICE_PARTS)));
    String stems = Parameters.STEMS.stream().map(StemParameters::id).collect(joining("|"));
    parts.addAll(named(song.resolve(STEMS), stems));
    parts.addAll(existingSources(song));
    return parts;
  }

  static List<Path> existingSources(Path song) {
    return named(song.resolve(SOURCES), REST + "|C|[LR][0-9]{1,3}");
  }

  private static List<Path> named(Path folder, String pattern) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches("(" + pattern + ")\\.\\w+"))
          .filter(file -> FileNames.isMedia(file) && FileKinds.isFile(file))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException unlisted) {
      return List.of(); // One song's folder must not stop a batch.
    }
  }
}
