package org.panlens.audio.tags;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jaudiotagger.audio.mp4.atom.Mp4BoxHeader;
import org.jaudiotagger.tag.TagField;
import org.jaudiotagger.tag.TagTextField;
import org.jaudiotagger.tag.mp4.Mp4Tag;
import org.jaudiotagger.tag.mp4.Mp4TagField;
import org.jaudiotagger.tag.mp4.field.Mp4GenreField;
import org.jaudiotagger.tag.mp4.field.Mp4TagRawBinaryField;
import org.jaudiotagger.tag.mp4.field.Mp4TagReverseDnsField;
import org.jaudiotagger.tag.mp4.field.Mp4TagTextField;
import org.panlens.audio.layout.Chunk;
import org.panlens.audio.layout.FileBytes;

/**
 * MP4 keeps several artists or genres as one item with a "data" box for each. jaudiotagger reads
 * only the first box, and writes an item for each value, of which other programs read only one.
 */
final class Mp4Values {
  /** The "meta", "mean" and "name" boxes start with a version and flags. */
  private static final int FLAGS = 4;

  private static final int TYPE_UTF_8 = 1;

  private Mp4Values() {}

  /** The values that jaudiotagger does not read. */
  static List<TagField> afterTheFirst(FileBytes file) throws IOException {
    List<Chunk> boxes = List.of(new Chunk("", 0, 0, file.length(), file.length()));
    for (String id : List.of("moov", "udta", "meta", "ilst")) {
      boxes = named(id, children(file, boxes));
    }
    List<TagField> fields = new ArrayList<>();
    for (Chunk item : children(file, boxes)) {
      List<Chunk> parts = children(file, List.of(item));
      for (Chunk value : named("data", parts).stream().skip(1).toList()) {
        ByteBuffer box =
            ByteBuffer.wrap(file.copy(value.start(), (int) (value.next() - value.start())));
        if (item.id().equals("gnre")) {
          fields.add(new Mp4GenreField(item.id(), box));
        } else if (file.big(value.body(), 4) == TYPE_UTF_8) {
          Mp4TagTextField text = new Mp4TagTextField(item.id(), box);
          fields.add(
              item.id().equals("----")
                  ? freeform(
                      textOf(file, parts.get(0)), textOf(file, parts.get(1)), text.getContent())
                  : text);
        }
      }
    }
    return fields;
  }

  /** An item whose name is spelt out, where the usual ones have four letters. */
  static TagField freeform(String issuer, String name, String value) {
    return new Mp4TagReverseDnsField("----:" + issuer + ":" + name, issuer, name, value);
  }

  /** A tag to write, in which the texts of one name are one item. */
  static Mp4Tag joined(Mp4Tag tag) throws IOException {
    Mp4Tag joined = new Mp4Tag();
    for (Iterator<TagField> fields = tag.getFields(); fields.hasNext(); ) {
      TagField field = fields.next();
      List<TagField> values = tag.getFields(field.getId());
      if (!values.stream().allMatch(TagTextField.class::isInstance)) {
        joined.addField(field);
      } else if (field.equals(values.get(0))) {
        ByteArrayOutputStream item = new ByteArrayOutputStream();
        item.writeBytes(field.getRawContent());
        for (TagField value : values.subList(1, values.size())) {
          item.writeBytes(((Mp4TagField) value).getRawContentDataOnly());
        }
        ByteBuffer box = ByteBuffer.wrap(item.toByteArray()).putInt(0, item.size());
        joined.addField(new Mp4TagRawBinaryField(new Mp4BoxHeader(box), box));
      }
    }
    return joined;
  }

  private static String textOf(FileBytes file, Chunk box) throws IOException {
    return new String(file.copy(box.body() + FLAGS, (int) box.size() - FLAGS), UTF_8);
  }

  private static List<Chunk> named(String id, List<Chunk> boxes) {
    return boxes.stream().filter(box -> box.id().equals(id)).toList();
  }

  /** A box is its size, its name and its body. A size of 1 means that one of 64 bits follows. */
  private static List<Chunk> children(FileBytes file, List<Chunk> parents) throws IOException {
    List<Chunk> boxes = new ArrayList<>();
    for (Chunk parent : parents) {
      for (long at = parent.body() + (parent.id().equals("meta") ? FLAGS : 0); ; ) {
        boolean large = file.big(at, 4) == 1;
        long body = at + (large ? 16 : 8);
        long next = at + (large ? file.big(at + 8, 8) : file.big(at, 4));
        if (next < body || next > parent.next()) {
          break;
        }
        boxes.add(new Chunk(file.text(at + 4, 4), at, body, next - body, next));
        at = next;
      }
    }
    return boxes;
  }
}
