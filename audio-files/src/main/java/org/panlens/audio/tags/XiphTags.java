package org.panlens.audio.tags;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;

/** The tags of a FLAC, Vorbis or Opus file, which pass between those kinds as they are. */
final class XiphTags implements StoredTag {
  static final String PICTURE_FIELD = "METADATA_BLOCK_PICTURE";
  static final String CUE_SHEET = "the cue sheet";

  /** As {@link VorbisComments} has them. */
  final List<String> comments = new ArrayList<>();

  /** As FLAC's blocks. */
  final List<byte[]> pictures = new ArrayList<>();

  final List<byte[]> cueSheets = new ArrayList<>();

  void add(VorbisComments block) {
    for (String field : block.fields()) {
      if (nameOf(field).equalsIgnoreCase(PICTURE_FIELD)) {
        addPicture(field.substring(field.indexOf('=') + 1));
      } else if (!FieldNames.isOutdated(nameOf(field))) {
        comments.add(field);
      }
    }
  }

  private void addPicture(String base64) {
    try {
      pictures.add(Base64.getMimeDecoder().decode(base64));
    } catch (IllegalArgumentException damaged) {
      comments.add(PICTURE_FIELD + "=" + base64);
    }
  }

  /** A copy that also has what it lacks of other tags. Those that it cannot take are noted. */
  XiphTags with(TagFields others, Set<String> lost) throws IOException {
    XiphTags all = new XiphTags();
    all.comments.addAll(comments);
    all.pictures.addAll(
        pictures.isEmpty() ? others.covers.stream().map(Cover::toBlock).toList() : pictures);
    all.cueSheets.addAll(cueSheets);
    Set<String> own = others.texts.isEmpty() ? Set.of() : fields().texts.keySet();
    for (var field : others.texts.entrySet()) {
      String name = field.getKey();
      if (!name.matches("[ -<>-}]+")) {
        lost.add(name);
      } else if (!own.contains(name)) {
        for (String value : field.getValue()) {
          all.comments.add(name + "=" + new String(value.getBytes(UTF_8), ISO_8859_1));
        }
      }
    }
    return all;
  }

  boolean isEmpty() {
    return comments.isEmpty() && pictures.isEmpty() && cueSheets.isEmpty();
  }

  @Override
  public TagFields fields() throws IOException {
    TagFields fields = new TagFields();
    // ffmpeg stores a comment as the description.
    boolean hasComment = comments.stream().anyMatch(f -> nameOf(f).equalsIgnoreCase("COMMENT"));
    for (String field : comments) {
      String name = nameOf(field);
      String text = TagText.decode(field.substring(field.indexOf('=') + 1));
      if (name.matches("(?i)CHAPTER\\d+.*")) {
        fields.unconvertible.add(TagFields.CHAPTERS);
      } else {
        fields.add(name.equalsIgnoreCase("DESCRIPTION") && !hasComment ? "COMMENT" : name, text);
      }
    }
    for (byte[] picture : pictures) {
      fields.add(Cover.ofBlock(picture));
    }
    if (!cueSheets.isEmpty()) {
      fields.unconvertible.add(CUE_SHEET);
    }
    return fields;
  }

  private static String nameOf(String field) {
    return field.substring(0, Math.max(0, field.indexOf('=')));
  }
}
