package org.panlens.audio.tags;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jaudiotagger.tag.FieldDataInvalidException;
import org.jaudiotagger.tag.FieldKey;
import org.jaudiotagger.tag.TagField;
import org.jaudiotagger.tag.id3.AbstractID3v2Frame;
import org.jaudiotagger.tag.id3.AbstractTagFrameBody;
import org.jaudiotagger.tag.id3.ID3SyncSafeInteger;
import org.jaudiotagger.tag.id3.ID3v22Tag;
import org.jaudiotagger.tag.id3.ID3v23Tag;
import org.jaudiotagger.tag.id3.ID3v24Frame;
import org.jaudiotagger.tag.id3.ID3v24Tag;
import org.jaudiotagger.tag.id3.framebody.AbstractFrameBodyNumberTotal;
import org.jaudiotagger.tag.id3.framebody.AbstractFrameBodyPairs;
import org.jaudiotagger.tag.id3.framebody.AbstractFrameBodyTextInfo;
import org.jaudiotagger.tag.id3.framebody.AbstractFrameBodyUrlLink;
import org.jaudiotagger.tag.id3.framebody.FrameBodyAPIC;
import org.jaudiotagger.tag.id3.framebody.FrameBodyCOMM;
import org.jaudiotagger.tag.id3.framebody.FrameBodyTCON;
import org.jaudiotagger.tag.id3.framebody.FrameBodyTXXX;
import org.jaudiotagger.tag.id3.framebody.FrameBodyUFID;
import org.jaudiotagger.tag.id3.framebody.FrameBodyUSLT;
import org.jaudiotagger.tag.id3.framebody.FrameBodyWXXX;
import org.jaudiotagger.tag.id3.valuepair.TextEncoding;

/** An ID3v2 tag, as MP3, AAC, WAV and AIFF files have it. */
final class Id3 implements StoredTag {
  private static final int HEADER = 10;

  /** The start of a frame that measures the old samples, without its zeros. */
  private static final Pattern OUTDATED =
      Pattern.compile(
          "(?is)RVA[2D].*|MLLT.*|ASPI.*|(TXXX|COMM).{0,14}(replaygain_|mp3gain_|iTunNORM|iTunSMPB).*");

  private final byte[] bytes;

  Id3(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The tag as it is, with frames that no library knows, but without the outdated ones. */
  byte[] withoutOutdatedFrames() {
    boolean plainFrames = bytes.length > HEADER && bytes[3] >= 3 && bytes[5] == 0;
    if (!plainFrames) {
      return bytes;
    }
    ByteBuffer from = ByteBuffer.wrap(bytes);
    ByteBuffer kept = ByteBuffer.allocate(bytes.length).put(bytes, 0, HEADER);
    int at = HEADER;
    while (at + HEADER <= bytes.length && bytes[at] != 0) {
      from.position(at + 4);
      int size = HEADER + (bytes[3] == 3 ? from.getInt() : ID3SyncSafeInteger.bufferToValue(from));
      if (size < HEADER || size > bytes.length - at) {
        return bytes;
      }
      String start = new String(bytes, at, Math.min(size, 64), ISO_8859_1).replace("\0", "");
      if (!OUTDATED.matcher(start).matches()) {
        kept.put(bytes, at, size);
      }
      at += size;
    }
    // What was left out becomes padding, so the tag's size stands.
    boolean endsWell =
        Arrays.equals(bytes, at, bytes.length, new byte[bytes.length - at], 0, bytes.length - at);
    return endsWell ? kept.array() : bytes;
  }

  @Override
  public TagFields fields() throws IOException {
    return Jaudiotagger.use(
        () -> {
          ByteBuffer buffer = ByteBuffer.wrap(withoutOutdatedFrames());
          ID3v24Tag tag =
              switch (bytes[3]) {
                case 2 -> new ID3v24Tag(new ID3v22Tag(buffer, ""));
                case 3 -> new ID3v24Tag(new ID3v23Tag(buffer, ""));
                default -> new ID3v24Tag(buffer, "");
              };
          TagFields fields = new TagFields();
          for (Iterator<TagField> frames = tag.getFields(); frames.hasNext(); ) {
            if (frames.next() instanceof AbstractID3v2Frame frame) {
              describe(frame.getId(), frame.getBody(), fields);
            }
          }
          tag.getAll(FieldKey.GENRE).forEach(genre -> fields.add("GENRE", genre));
          return fields;
        });
  }

  private static void describe(String id, AbstractTagFrameBody body, TagFields to) {
    if (body instanceof FrameBodyAPIC picture && !picture.isImageUrl()) {
      to.add(new Cover(picture.getPictureType(), picture.getDescription(), picture.getImageData()));
    } else if (body instanceof FrameBodyTXXX own) {
      own.getValues().forEach(value -> to.add(own.getDescription(), value));
    } else if (body instanceof FrameBodyCOMM comment) {
      to.add(comment.getDescription().isEmpty() ? id : comment.getDescription(), comment.getText());
    } else if (body instanceof FrameBodyUSLT lyrics) {
      to.add(id, lyrics.getLyric());
    } else if (body instanceof AbstractFrameBodyNumberTotal count) {
      to.add(id.equals("TRCK") ? "track" : id.equals("TPOS") ? "disc" : id, count.getText());
    } else if (body instanceof AbstractFrameBodyTextInfo text) {
      List<String> values = body instanceof FrameBodyTCON ? List.of() : text.getValues();
      values.forEach(value -> to.add(id, value));
    } else if (body instanceof AbstractFrameBodyPairs people) {
      people.getPairing().getMapping().forEach(pair -> to.add(pair.getKey(), pair.getValue()));
    } else if (body instanceof AbstractFrameBodyUrlLink link) {
      to.add(body instanceof FrameBodyWXXX ? "URL" : id, link.getUrlLink());
    } else if (body instanceof FrameBodyUFID ufid && ufid.getOwner().contains("musicbrainz")) {
      to.add("MUSICBRAINZ_TRACKID", new String(ufid.getUniqueIdentifier(), ISO_8859_1));
    } else {
      to.unconvertible.add(
          id.equals("CHAP") || id.equals("CTOC") ? TagFields.CHAPTERS : "ID3's " + id);
    }
  }

  /** A tag of version 2.4, which has a place for any field. Empty if there are none. */
  static byte[] of(TagFields fields) throws IOException {
    if (fields.texts.isEmpty() && fields.covers.isEmpty()) {
      return new byte[0];
    }
    return Jaudiotagger.use(
        () -> {
          ID3v24Tag tag = new ID3v24Tag();
          for (var field : fields.withTotalsJoined().entrySet()) {
            add(tag, field.getKey(), field.getValue());
          }
          for (Cover cover : fields.covers) {
            String type = "image/" + cover.kind();
            byte role = (byte) cover.role();
            tag.addField(
                frame(
                    new FrameBodyAPIC(
                        TextEncoding.UTF_8, type, role, cover.description(), cover.image())));
          }
          ByteArrayOutputStream written = new ByteArrayOutputStream();
          tag.write(written, 0);
          return written.toByteArray();
        });
  }

  private static void add(ID3v24Tag tag, String name, List<String> values)
      throws FieldDataInvalidException {
    if (TagFields.TOTALS.containsKey(name)) {
      ID3v24Frame frame = tag.createFrame(name.equals("TRACKNUMBER") ? "TRCK" : "TPOS");
      ((AbstractFrameBodyNumberTotal) frame.getBody()).setText(values.get(0));
      tag.addField(frame);
    } else if (TagFields.TOTALS.containsValue(name) || !Jaudiotagger.addKnown(tag, name, values)) {
      tag.addField(frame(new FrameBodyTXXX(TextEncoding.UTF_8, name, String.join("\0", values))));
    }
  }

  private static ID3v24Frame frame(AbstractTagFrameBody body) {
    ID3v24Frame frame = new ID3v24Frame(body.getIdentifier());
    frame.setBody(body);
    return frame;
  }
}
