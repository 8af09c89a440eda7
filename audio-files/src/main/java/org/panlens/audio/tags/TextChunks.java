package org.panlens.audio.tags;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.panlens.audio.layout.Chunk;
import org.panlens.audio.layout.Chunk.Style;
import org.panlens.audio.layout.FileBytes;

/** The texts that WAV, AIFF and CAF have chunks for. Only CAF's takes any field. */
final class TextChunks {
  private static final Map<String, String> WAV =
      Map.of(
          "TITLE", "INAM",
          "ARTIST", "IART",
          "ALBUM", "IPRD",
          "COMMENT", "ICMT",
          "DATE", "ICRD",
          "GENRE", "IGNR",
          "TRACKNUMBER", "ITRK",
          "COPYRIGHT", "ICOP",
          "ENGINEER", "IENG",
          "ENCODEDBY", "ITCH");
  private static final Map<String, String> AIFF =
      Map.of("TITLE", "NAME", "ARTIST", "AUTH", "COPYRIGHT", "(c) ", "COMMENT", "ANNO");

  /** These are only read. WAV's ISRC is no recording code. */
  private static final Map<String, String> ALSO =
      Map.of("IPRT", "TRACKNUMBER", "ILNG", "LANGUAGE", "ISRC", "SOURCE", "IMUS", "COMPOSER");

  private TextChunks() {}

  static boolean isOne(String kind) {
    return kind.equals("LISTINFO") || kind.equals("info") || AIFF.containsValue(kind);
  }

  static void read(FileBytes file, Chunk chunk, Style style, TagFields to) throws IOException {
    if (chunk.id().equals("info")) {
      String[] texts =
          file.text(chunk.body() + 4, (int) Math.max(0, chunk.size() - 4)).split("\0", -1);
      for (int n = 0; n + 1 < texts.length; n += 2) {
        to.add(TagText.decode(texts[n]), TagText.decode(texts[n + 1]));
      }
    } else if (chunk.id().equals("LIST")) {
      for (Chunk text = style.at(file, chunk.body() + 4);
          text.isWholeIn(file) && text.start() < chunk.body() + chunk.size();
          text = style.at(file, text.next())) {
        readText(file, text, WAV, to);
      }
    } else {
      readText(file, chunk, AIFF, to);
    }
  }

  private static void readText(FileBytes file, Chunk text, Map<String, String> ids, TagFields to)
      throws IOException {
    String name = ALSO.getOrDefault(text.id(), text.id());
    for (Map.Entry<String, String> known : ids.entrySet()) {
      name = known.getValue().equals(text.id()) ? known.getKey() : name;
    }
    to.add(name, TagText.decode(file.copy(text.body(), (int) text.size())));
  }

  private static boolean fitsWav(Map.Entry<String, List<String>> field) {
    String text = String.join("; ", field.getValue());
    return WAV.containsKey(field.getKey())
        && TagText.forHeader(text).length == text.getBytes(UTF_8).length;
  }

  /**
   * The chunks for those fields that the kind of file has a place for. WAV's take all or none, as
   * ffmpeg, and so most players, pass over the ID3 tag of a file that has them.
   */
  static byte[] of(TagFields fields, TagFormat tagFormat) {
    ByteArrayOutputStream texts = new ByteArrayOutputStream();
    Map<String, List<String>> all = fields.withTotalsJoined();
    if (tagFormat == TagFormat.WAV && !all.entrySet().stream().allMatch(TextChunks::fitsWav)) {
      return new byte[0];
    }
    all.forEach((name, values) -> texts.writeBytes(of(name, String.join("; ", values), tagFormat)));
    if (texts.size() == 0 || tagFormat == TagFormat.AIFF) {
      return texts.toByteArray();
    }
    ByteBuffer body = ByteBuffer.allocate(4 + texts.size());
    return tagFormat == TagFormat.WAV
        ? chunk(
            "LIST", body.put("INFO".getBytes(UTF_8)).put(texts.toByteArray()).array(), tagFormat)
        : chunk("info", body.putInt(all.size()).put(texts.toByteArray()).array(), tagFormat);
  }

  private static byte[] of(String name, String value, TagFormat tagFormat) {
    if (tagFormat == TagFormat.CAF) {
      return (FieldNames.forFfmpeg(name).toLowerCase(Locale.ROOT) + "\0" + value + "\0")
          .getBytes(UTF_8);
    }
    String id = (tagFormat == TagFormat.WAV ? WAV : AIFF).get(name);
    byte[] text = TagText.forHeader(value);
    int end = tagFormat == TagFormat.WAV ? 1 : 0;
    return id == null ? new byte[0] : chunk(id, Arrays.copyOf(text, text.length + end), tagFormat);
  }

  static byte[] chunk(String id, byte[] body, TagFormat tagFormat) {
    boolean caf = tagFormat == TagFormat.CAF;
    ByteBuffer chunk =
        ByteBuffer.allocate(caf ? 12 + body.length : 8 + body.length + body.length % 2);
    chunk.order(orderOf(tagFormat)).put(id.getBytes(UTF_8));
    return (caf ? chunk.putLong(body.length) : chunk.putInt(body.length)).put(body).array();
  }

  /** Adds chunks to the end of a finished file. */
  static void append(byte[] chunks, Path path, TagFormat tagFormat) throws IOException {
    boolean rf64;
    long end;
    try (FileBytes file = FileBytes.open(path)) {
      rf64 = file.has(0, "RF64");
      end = tagFormat == TagFormat.CAF ? endOfCaf(file) : file.length() + file.length() % 2;
    }
    try (FileEditor file = new FileEditor(path)) {
      file.put(end, chunks);
      long size = file.length() - 8;
      ByteBuffer number = ByteBuffer.allocate(rf64 ? 8 : 4).order(orderOf(tagFormat));
      if (rf64) {
        file.put(MetadataChunks.RF64_FILE_SIZE, number.putLong(size).array());
      } else if (tagFormat != TagFormat.CAF && size < MetadataChunks.TOO_LARGE) {
        file.put(4, number.putInt((int) size).array());
      } else if (tagFormat != TagFormat.CAF) {
        throw new IOException("its tags take it past 4 GB; use .rf64");
      }
    }
  }

  /** libsndfile pads the samples to an even size, which CAF does not provide for. */
  private static long endOfCaf(FileBytes file) throws IOException {
    Chunk chunk = Style.CAF.at(file, 8);
    while (chunk.isWholeIn(file)) {
      chunk = Style.CAF.at(file, chunk.next());
    }
    return chunk.start();
  }

  private static ByteOrder orderOf(TagFormat tagFormat) {
    return tagFormat == TagFormat.WAV ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }
}
