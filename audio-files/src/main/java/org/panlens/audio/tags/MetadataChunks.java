package org.panlens.audio.tags;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.panlens.audio.layout.Chunk;
import org.panlens.audio.layout.Chunk.Style;
import org.panlens.audio.layout.FileBytes;

/**
 * The chunks of a WAV, AIFF or CAF file that stay true while the length and rate do. Those that
 * describe the samples, such as peaks and checksums, would not.
 */
final class MetadataChunks implements StoredTag {
  /** What a warning calls each chunk that only its own kind of file can hold. */
  private static final Map<String, List<String>> UNCONVERTIBLE =
      Map.of(
          "the markers", List.of("cue ", "plst", "LISTadtl", "MARK", "mark", "regn", "strg"),
          "the loops", List.of("smpl", "inst", "acid", "INST", "basc", "cate"),
          "the production notes", List.of("iXML", "axml", "cart", "_PMX", "COMT"));

  /** In RF64 this stands for a size of 64 bits. Its first chunk holds the file's and the data's. */
  static final long TOO_LARGE = 0xFFFFFFFFL;

  static final int RF64_FILE_SIZE = 20;
  private static final int RF64_DATA_SIZE = 28;

  final TagFormat tagFormat;
  private final Style style;
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final List<Id3> id3 = new ArrayList<>();

  private MetadataChunks(TagFormat tagFormat, Style style) {
    this.tagFormat = tagFormat;
    this.style = style;
  }

  /** Stops at the first damage. If that comes before the audio, what was met may be audio. */
  static Optional<MetadataChunks> read(FileBytes file, long start) throws IOException {
    MetadataChunks chunks =
        switch (file.text(start, 4)) {
          case "RIFF", "RF64", "BW64" -> new MetadataChunks(TagFormat.WAV, Style.RIFF);
          case "RIFX" -> new MetadataChunks(TagFormat.NONE, Style.IFF);
          case "FORM" -> new MetadataChunks(TagFormat.AIFF, Style.IFF);
          case "caff" -> new MetadataChunks(TagFormat.CAF, Style.CAF);
          default -> null;
        };
    return chunks != null && chunks.collect(file, start) ? Optional.of(chunks) : Optional.empty();
  }

  private boolean collect(FileBytes file, long start) throws IOException {
    boolean metTheAudio = false;
    for (Chunk chunk = style.at(file, start + (style == Style.CAF ? 8 : 12)); ; ) {
      boolean audio = chunk.id().equals("data") || chunk.id().equals("SSND");
      metTheAudio |= audio;
      if (audio && chunk.size() == TOO_LARGE && file.has(start + 12, "ds64")) {
        long size = file.little(start + RF64_DATA_SIZE, 8);
        chunk =
            new Chunk("data", chunk.start(), chunk.body(), size, chunk.body() + size + size % 2);
      }
      if (!chunk.isWholeIn(file)) {
        return metTheAudio;
      }
      if (isWanted(kindOf(file, chunk)) && kept.size() + chunk.size() <= MAX_BYTES) {
        keep(file, chunk);
      }
      // Some programs leave out the padding.
      boolean unpadded = chunk.size() % 2 == 1 && file.at(chunk.body() + chunk.size()) >= 'A';
      chunk = style.at(file, unpadded ? chunk.body() + chunk.size() : chunk.next());
    }
  }

  private void keep(FileBytes file, Chunk chunk) throws IOException {
    byte[] body = file.copy(chunk.body(), (int) chunk.size());
    if (chunk.id().equalsIgnoreCase("id3 ")) {
      id3.add(new Id3(body));
      body = id3.get(id3.size() - 1).withoutOutdatedFrames();
    }
    kept.writeBytes(file.copy(chunk.start(), (int) (chunk.body() - chunk.start())));
    kept.writeBytes(Arrays.copyOf(body, (int) style.padded(body.length)));
  }

  private static String kindOf(FileBytes file, Chunk chunk) throws IOException {
    return chunk.id().equals("LIST") ? "LIST" + file.text(chunk.body(), 4) : chunk.id();
  }

  private static boolean isWanted(String kind) {
    return kind.equalsIgnoreCase("id3 ")
        || TextChunks.isOne(kind)
        || UNCONVERTIBLE.values().stream().anyMatch(kinds -> kinds.contains(kind));
  }

  /** The ID3 tags among them. */
  List<Id3> id3() {
    return id3;
  }

  byte[] bytes() {
    return kept.toByteArray();
  }

  /** Without those of {@link #id3()}. */
  @Override
  public TagFields fields() throws IOException {
    TagFields fields = new TagFields();
    FileBytes chunks = FileBytes.of(bytes());
    for (Chunk chunk = style.at(chunks, 0);
        chunk.isWholeIn(chunks);
        chunk = style.at(chunks, chunk.next())) {
      String kind = kindOf(chunks, chunk);
      if (TextChunks.isOne(kind)) {
        TextChunks.read(chunks, chunk, style, fields);
      }
      UNCONVERTIBLE.entrySet().stream()
          .filter(group -> group.getValue().contains(kind))
          .forEach(group -> fields.unconvertible.add(group.getKey()));
    }
    return fields;
  }
}
