package org.panlens.audio.tags;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jaudiotagger.audio.asf.AsfFileWriter;
import org.jaudiotagger.audio.asf.io.AsfHeaderReader;
import org.jaudiotagger.audio.asf.util.TagConverter;
import org.jaudiotagger.tag.TagField;
import org.jaudiotagger.tag.asf.AsfTag;
import org.jaudiotagger.tag.asf.AsfTagCoverField;
import org.jaudiotagger.tag.asf.AsfTagTextField;
import org.panlens.audio.layout.TextPath;
import org.panlens.internal.io.PendingFile;
import org.panlens.internal.io.Retry;

/** The tags of a WMA file, where ffmpeg writes no cover and reads none over 64 kB. */
final class AsfTags extends AsfFileWriter {
  /** A text's size has 16 bits, and a character takes two bytes. */
  private static final int LONGEST = 32_000;

  private AsfTags() {}

  /** The covers, and the fields that have several values. ffmpeg has the other texts. */
  static StoredTag read(Path file) {
    return () -> {
      TagFields fields = new TagFields();
      try (TextPath name = new TextPath(file);
          RandomAccessFile from = new RandomAccessFile(name.file(), "r")) {
        AsfTag tag =
            Jaudiotagger.use(() -> TagConverter.createTagOf(AsfHeaderReader.readTagHeader(from)));
        for (Iterator<TagField> all = tag.getFields(); all.hasNext(); ) {
          TagField field = all.next();
          if (field instanceof AsfTagCoverField cover) {
            fields.add(
                new Cover(
                    cover.getPictureType(),
                    Objects.toString(cover.getDescription(), ""),
                    cover.getRawImageData()));
          } else if (field instanceof AsfTagTextField text) {
            fields.add(text.getId(), text.getContent());
          }
        }
      }
      fields.texts.values().removeIf(values -> values.size() < 2);
      return fields;
    };
  }

  static void write(TagFields fields, Path file, Set<String> lost) throws IOException {
    try (PendingFile tagged = new PendingFile(file)) {
      try (TextPath fromName = new TextPath(file);
          TextPath toName = new TextPath(tagged.path());
          RandomAccessFile from = new RandomAccessFile(fromName.file(), "r");
          RandomAccessFile to = new RandomAccessFile(toName.file(), "rw")) {
        Jaudiotagger.use(
            () -> {
              AsfTag tag = tagOf(fields, lost);
              new AsfTags().writeTag(null, tag, from, to);
              return tag;
            });
      }
      Retry.whileInUse(() -> Files.move(tagged.path(), file, StandardCopyOption.REPLACE_EXISTING));
    }
  }

  private static AsfTag tagOf(TagFields fields, Set<String> lost) {
    AsfTag tag = new AsfTag();
    for (Map.Entry<String, List<String>> field : fields.withTotalsJoined().entrySet()) {
      String text = String.join("; ", field.getValue());
      if (text.length() > LONGEST) {
        lost.add(field.getKey());
      } else if (!Jaudiotagger.addKnown(tag, field.getKey(), List.of(text))) {
        tag.addField(new AsfTagTextField(field.getKey(), text));
      }
    }
    for (Cover cover : fields.covers) {
      String type = "image/" + cover.kind();
      tag.addField(new AsfTagCoverField(cover.image(), cover.role(), cover.description(), type));
    }
    return tag;
  }
}
