package org.panlens.audio.tags;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jaudiotagger.audio.ogg.util.OggCRCFactory;
import org.panlens.audio.layout.FileBytes;
import org.panlens.audio.layout.OggPage;

/** The packets between the first page of a Vorbis or Opus file and its sound. One is the tags. */
final class OggHeaders {
  private static final int FULL_SEGMENT = 255;
  private static final int SEGMENTS_A_PAGE = 255;

  private final OggPage first;
  private final boolean vorbis;
  private final List<byte[]> packets = new ArrayList<>();
  private OggPage last;

  private OggHeaders(FileBytes file, OggPage first) throws IOException {
    this.first = first;
    vorbis = file.has(first.body(), "\1vorbis");
    last = first;
    ByteArrayOutputStream packet = new ByteArrayOutputStream();
    while (packets.size() < (vorbis ? 2 : 1) && packet.size() < StoredTag.MAX_BYTES) {
      OggPage page = OggPage.at(file, last.end()).orElse(null);
      if (page == null || page.serial() != first.serial()) {
        return;
      }
      long at = page.body();
      for (long sizeAt = page.start() + OggPage.SEGMENTS + 1; sizeAt < page.body(); sizeAt++) {
        int size = file.at(sizeAt);
        packet.writeBytes(file.copy(at, size));
        at += size;
        if (size < FULL_SEGMENT) {
          packets.add(packet.toByteArray());
          packet.reset();
        }
      }
      last = page;
    }
  }

  private static Optional<OggHeaders> at(FileBytes file, long start) throws IOException {
    OggPage first = OggPage.at(file, start).orElse(null);
    if (first == null
        || !(file.has(first.body(), "\1vorbis") || file.has(first.body(), "OpusHead"))) {
      return Optional.empty();
    }
    return Optional.of(new OggHeaders(file, first)).filter(found -> !found.packets.isEmpty());
  }

  static Optional<XiphTags> read(FileBytes file, long start) throws IOException {
    return at(file, start)
        .map(
            headers -> {
              XiphTags tags = new XiphTags();
              tags.add(headers.comments());
              return tags;
            });
  }

  static void write(XiphTags tags, Path path) throws IOException {
    OggHeaders headers;
    try (FileBytes file = FileBytes.open(path)) {
      headers = at(file, 0).orElseThrow(() -> new IOException("the encoder wrote no header"));
    }
    headers.packets.set(0, headers.packetFor(tags));
    ByteArrayOutputStream pages = new ByteArrayOutputStream();
    int sequence = headers.paginate(pages);
    long end = headers.first.end() + pages.size();
    try (FileEditor file = new FileEditor(path)) {
      file.replace(headers.first.end(), headers.last.end(), pages.toByteArray());
      if (sequence != headers.last.sequence() + 1) {
        renumber(path, file, end, sequence);
      }
    }
  }

  private String mark() {
    return vorbis ? "\3vorbis" : "OpusTags";
  }

  private VorbisComments comments() {
    byte[] packet = packets.get(0);
    return VorbisComments.parse(
        Arrays.copyOfRange(packet, Math.min(mark().length(), packet.length), packet.length));
  }

  /** It is padded by the size of the old one and its pages, so that the file never shrinks. */
  private byte[] packetFor(XiphTags tags) {
    List<String> fields = new ArrayList<>(tags.comments);
    for (byte[] picture : tags.pictures) {
      fields.add(XiphTags.PICTURE_FIELD + "=" + Base64.getEncoder().encodeToString(picture));
    }
    ByteArrayOutputStream packet = new ByteArrayOutputStream();
    packet.writeBytes(mark().getBytes(ISO_8859_1));
    packet.writeBytes(new VorbisComments(comments().encoder(), fields).toBlock());
    packet.write(vorbis ? 1 : 0);
    int oldPages = last.sequence() - first.sequence();
    packet.writeBytes(new byte[packets.get(0).length + oldPages * (OggPage.SEGMENTS + 1)]);
    return packet.toByteArray();
  }

  /** Gives the number of the page that follows. */
  private int paginate(ByteArrayOutputStream pages) {
    int sequence = first.sequence() + 1;
    for (byte[] packet : packets) {
      int segments = packet.length / FULL_SEGMENT + 1;
      for (int done = 0; done < segments; done += SEGMENTS_A_PAGE) {
        int count = Math.min(SEGMENTS_A_PAGE, segments - done);
        boolean ends = done + count == segments;
        int from = done * FULL_SEGMENT;
        int size = Math.min(count * FULL_SEGMENT, packet.length - from);
        ByteBuffer page = ByteBuffer.allocate(OggPage.SEGMENTS + 1 + count + size);
        page.order(LITTLE_ENDIAN).put("OggS\0".getBytes(ISO_8859_1)).put((byte) (done > 0 ? 1 : 0));
        page.putLong(ends ? 0 : -1).putInt(first.serial()).putLong(0).put((byte) count);
        for (int n = 0; n < count; n++) {
          page.put((byte) Math.min(FULL_SEGMENT, size - n * FULL_SEGMENT));
        }
        pages.writeBytes(withChecksum(page.put(packet, from, size).array(), sequence++));
      }
    }
    return sequence;
  }

  private static void renumber(Path path, FileEditor to, long from, int firstNumber)
      throws IOException {
    try (FileBytes file = FileBytes.open(path)) {
      int sequence = firstNumber;
      for (long at = from; at < file.length(); ) {
        OggPage page = OggPage.at(file, at).orElseThrow(() -> new IOException("a page is cut"));
        to.put(at, withChecksum(file.copy(at, (int) (page.end() - at)), sequence++));
        at = page.end();
      }
    }
  }

  private static byte[] withChecksum(byte[] page, int sequence) {
    ByteBuffer fields = ByteBuffer.wrap(page).order(LITTLE_ENDIAN);
    fields.putInt(OggPage.SEQUENCE, sequence).putInt(OggPage.CHECKSUM, 0);
    synchronized (Jaudiotagger.LOCK) {
      fields.put(OggPage.CHECKSUM, OggCRCFactory.computeCRC(page));
    }
    return page;
  }
}
