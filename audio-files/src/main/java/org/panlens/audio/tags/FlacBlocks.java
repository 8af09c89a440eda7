package org.panlens.audio.tags;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Set;
import org.panlens.audio.layout.FileBytes;

/** The blocks of a FLAC file that hold its tags, cue sheet and pictures, as in RFC 9639. */
final class FlacBlocks {
  private static final int PADDING = 1;
  private static final int COMMENTS = 4;
  private static final int CUE_SHEET = 5;
  private static final int PICTURE = 6;

  /** A block's header is a bit that marks the last block, seven of type, and 24 of size. */
  private static final int HEADER = 4;

  private static final int LAST = 0x80;
  private static final int LARGEST = 0xFFFFFF;

  private static final int FIRST_BLOCK = 4;

  /** The first block describes the stream, in 34 bytes. */
  private static final int SECOND_BLOCK = FIRST_BLOCK + HEADER + 34;

  /** Lets a tag editor add a field without moving the audio. */
  private static final int SPARE_BYTES = 4096;

  final XiphTags tags = new XiphTags();
  private String encoder = "";
  private long audio;

  /** Stops at the first damage. */
  FlacBlocks(FileBytes file, long start) throws IOException {
    audio = start + FIRST_BLOCK;
    for (boolean last = false; !last && audio - start < StoredTag.MAX_BYTES; ) {
      int type = file.at(audio) & ~LAST;
      int size = (int) file.big(audio + 1, 3);
      long body = audio + HEADER;
      if (body + size > file.length()) {
        break;
      }
      if (type == COMMENTS) {
        VorbisComments comments = VorbisComments.parse(file.copy(body, size));
        encoder = comments.encoder();
        tags.add(comments);
      } else if (type == CUE_SHEET || type == PICTURE) {
        (type == PICTURE ? tags.pictures : tags.cueSheets).add(file.copy(body, size));
      }
      last = file.at(audio) >= LAST;
      audio = body + size;
    }
  }

  /** Replaces what the encoder wrote between the first block and the audio: its name. */
  static void write(XiphTags tags, Path path, Set<String> lost) throws IOException {
    FlacBlocks written;
    try (FileBytes file = FileBytes.open(path)) {
      written = new FlacBlocks(file, 0);
    }
    ByteArrayOutputStream blocks = new ByteArrayOutputStream();
    if (!put(blocks, COMMENTS, new VorbisComments(written.encoder, tags.comments).toBlock())) {
      lost.add("its texts, which take over 16 MB");
    }
    tags.cueSheets.forEach(sheet -> put(blocks, CUE_SHEET, sheet));
    for (byte[] picture : tags.pictures) {
      if (!put(blocks, PICTURE, picture)) {
        lost.add("a picture of over 16 MB");
      }
    }
    int room = (int) written.audio - SECOND_BLOCK;
    put(blocks, LAST | PADDING, new byte[Math.max(SPARE_BYTES, room - blocks.size())]);
    try (FileEditor file = new FileEditor(path)) {
      file.replace(SECOND_BLOCK, written.audio, blocks.toByteArray());
    }
  }

  private static boolean put(ByteArrayOutputStream to, int type, byte[] body) {
    if (body.length > LARGEST) {
      return false;
    }
    to.writeBytes(ByteBuffer.allocate(HEADER).putInt((type << 24) | body.length).array());
    to.writeBytes(body);
    return true;
  }
}
