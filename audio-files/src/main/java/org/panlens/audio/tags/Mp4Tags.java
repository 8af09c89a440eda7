package org.panlens.audio.tags;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jaudiotagger.audio.mp4.Mp4TagReader;
import org.jaudiotagger.audio.mp4.Mp4TagWriter;
import org.jaudiotagger.tag.FieldDataInvalidException;
import org.jaudiotagger.tag.FieldKey;
import org.jaudiotagger.tag.TagField;
import org.jaudiotagger.tag.TagTextField;
import org.jaudiotagger.tag.mp4.Mp4Tag;
import org.jaudiotagger.tag.mp4.field.Mp4TagCoverField;
import org.panlens.audio.layout.FileBytes;

/** The tags of an MP4 file, in iTunes' form. ffmpeg knows only some of them. */
final class Mp4Tags implements StoredTag {
  private static final String ITUNES = "com.apple.iTunes";

  private final List<TagField> items = new ArrayList<>();

  Mp4Tags() {}

  static Mp4Tags read(Path path, FileBytes file) throws IOException {
    Mp4Tags tags = new Mp4Tags();
    Jaudiotagger.use(() -> new Mp4TagReader().read(path))
        .getFields()
        .forEachRemaining(tags.items::add);
    tags.items.addAll(Jaudiotagger.use(() -> Mp4Values.afterTheFirst(file)));
    tags.items.removeIf(item -> FieldNames.isOutdated(item.getId()));
    return tags;
  }

  @Override
  public TagFields fields() {
    TagFields fields = new TagFields();
    for (TagField item : items) {
      String id = item.getId();
      if (item instanceof Mp4TagCoverField cover) {
        fields.add(new Cover(Cover.FRONT, "", cover.getData()));
      } else if (!(item instanceof TagTextField text)) {
        fields.unconvertible.add("MP4's " + id);
      } else if (id.equals("trkn") || id.equals("disk")) {
        fields.add(id.equals("trkn") ? "track" : "disc", text.getContent().replaceFirst("/0$", ""));
      } else if (id.startsWith("----") || !FieldNames.common(id).equals(id)) {
        fields.add(id, text.getContent());
      }
    }
    return fields;
  }

  /** Replaces a finished file's tags by these, and by what they lack of the others. */
  void write(TagFields others, Path file, Set<String> lost) throws IOException {
    TagFields own = fields();
    Jaudiotagger.use(
        () -> {
          Mp4Tag tag = new Mp4Tag();
          items.forEach(tag::addField);
          for (Map.Entry<String, List<String>> field : others.withTotalsJoined().entrySet()) {
            if (!own.texts.containsKey(field.getKey())) {
              add(tag, field.getKey(), field.getValue());
            }
          }
          for (Cover cover : own.covers.isEmpty() ? others.covers : List.<Cover>of()) {
            if (cover.kind().equals("webp")) {
              lost.add(TagFields.COVER);
            } else {
              tag.addField(new Mp4TagCoverField(cover.image()));
            }
          }
          if (!tag.isEmpty()) {
            new Mp4TagWriter("").write(Mp4Values.joined(tag), file);
          }
          return tag;
        });
  }

  private static void add(Mp4Tag tag, String name, List<String> values)
      throws FieldDataInvalidException {
    String first = values.get(0).strip();
    boolean numeric = TagFields.TOTALS.containsKey(name) || name.equals("BPM");
    if (TagFields.TOTALS.containsKey(name) && first.matches("\\d{1,4}(/\\d{1,4})?")) {
      boolean track = name.equals("TRACKNUMBER");
      String[] numbers = first.split("/", -1);
      tag.setField(track ? FieldKey.TRACK : FieldKey.DISC_NO, numbers[0]);
      if (numbers.length > 1) {
        tag.setField(track ? FieldKey.TRACK_TOTAL : FieldKey.DISC_TOTAL, numbers[1]);
      }
      return;
    }
    // The tempo's own place takes a whole number, and few programs read it.
    boolean known =
        (!numeric || first.matches("\\d{1,3}")) && Jaudiotagger.addKnown(tag, name, values);
    for (String value : known && !numeric ? List.<String>of() : values) {
      tag.addField(Mp4Values.freeform(ITUNES, name, value));
    }
  }
}
