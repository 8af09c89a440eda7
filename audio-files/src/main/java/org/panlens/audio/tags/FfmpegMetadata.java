package org.panlens.audio.tags;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.panlens.audio.ffmpeg.Media;
import org.panlens.audio.ffmpeg.MediaTrack;
import org.panlens.audio.layout.TemporaryFiles;

/** Tags and covers as temporary files, for ffmpeg to put into a video or a Matroska file. */
public final class FfmpegMetadata implements AutoCloseable {
  private final TagFields fields;
  private final Path folder = Files.createTempDirectory("panlens-");
  private final List<Path> covers = new ArrayList<>();

  /** Takes the input's tags under ffmpeg's own names too, if the output has the same format. */
  FfmpegMetadata(TagFields fields, Map<String, String> original) throws IOException {
    this.fields = fields;
    folder.toFile().deleteOnExit();
    Map<String, String> tags = new LinkedHashMap<>(original);
    tags.keySet().removeIf(FieldNames::isOutdated);
    // Of a field with several values, ffmpeg has read only one.
    tags.keySet()
        .removeIf(name -> fields.texts.getOrDefault(FieldNames.common(name), List.of()).size() > 1);
    List<String> present = tags.keySet().stream().map(FieldNames::common).toList();
    fields
        .withTotalsJoined()
        .forEach(
            (name, values) -> {
              if (!present.contains(name)) {
                tags.put(FieldNames.forFfmpeg(name), String.join("; ", values));
              }
            });
    StringBuilder text = new StringBuilder(";FFMETADATA1\n");
    // ffmpeg reads on into the next line if one ends in a backslash, even an escaped one. A zero
    // keeps the two apart, and is no part of the value.
    tags.forEach((name, value) -> text.append(escaped(name) + "=" + escaped(value) + "\0\n"));
    Files.writeString(tags(), text).toFile().deleteOnExit();
    for (Cover cover : fields.covers) {
      String number = covers.isEmpty() ? "" : "_" + covers.size();
      Path file = folder.resolve("cover" + number + "." + cover.kind().replace("jpeg", "jpg"));
      covers.add(Files.write(file, cover.image()));
      file.toFile().deleteOnExit();
    }
  }

  private static String escaped(String text) {
    return text.replaceAll("[=;#\\\\\n\r]", "\\\\$0");
  }

  /** In ffmpeg's format for metadata. */
  public Path tags() {
    return folder.resolve("tags");
  }

  public List<Path> covers() {
    return covers;
  }

  /** What ffmpeg found no place for. */
  public Set<String> missingFrom(Path finished) throws IOException {
    try (Media media = Media.open(finished)) {
      Set<String> kept = new MediaTags(media).texts().texts.keySet();
      Set<String> lost = new LinkedHashSet<>(fields.withTotalsJoined().keySet());
      lost.removeIf(kept::contains);
      if (!covers.isEmpty() && media.tracks().stream().noneMatch(MediaTrack::isCover)) {
        lost.add(TagFields.COVER);
      }
      lost.addAll(fields.unconvertible);
      if (media.hasChapters()) {
        lost.remove(TagFields.CHAPTERS);
      }
      return lost;
    }
  }

  @Override
  public void close() {
    covers.forEach(TemporaryFiles::delete);
    TemporaryFiles.delete(tags());
    TemporaryFiles.delete(folder);
  }
}
