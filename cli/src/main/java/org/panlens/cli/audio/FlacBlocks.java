package org.panlens.cli.audio;

import static org.panlens.cli.audio.Extras.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * The tags, cue sheet and pictures of a FLAC file, laid out as in RFC 9639. Of the tags, libsndfile
 * knows ten fields, and one value for each.
 */
final class FlacBlocks implements Extras {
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

  private static final int MOVED_AT_A_TIME = 1 << 20;

  private final ByteArrayOutputStream cueSheetAndPictures = new ByteArrayOutputStream();
  private FlacComments comments = FlacComments.NONE;
  private long audio = FIRST_BLOCK;

  FlacBlocks(RandomAccessFile file) throws IOException {
    for (boolean last = false; !last && audio + HEADER <= file.length(); ) {
      int header = ByteBuffer.wrap(read(file, audio, HEADER)).getInt();
      int type = (header >>> 24) & ~LAST;
      int size = header & LARGEST;
      long body = audio + HEADER;
      if (body + size > file.length()) {
        break;
      }
      if (type == COMMENTS) {
        comments = FlacComments.parse(read(file, body, size));
      } else if ((type == CUE_SHEET || type == PICTURE)
          && cueSheetAndPictures.size() + size <= MOST_BYTES) {
        put(cueSheetAndPictures, type, read(file, body, size));
      }
      audio = body + size;
      last = header < 0;
    }
  }

  @Override
  public boolean holdTheTextTags(Container container) {
    return container == Container.FLAC;
  }

  /** Replaces what libsndfile wrote between the first block and the audio: the encoder's name. */
  @Override
  public void addTo(RandomAccessFile file, Container container) throws IOException {
    List<String> fields = comments.lastingFields();
    if (container != Container.FLAC || (fields.isEmpty() && cueSheetAndPictures.size() == 0)) {
      return;
    }
    FlacBlocks written = new FlacBlocks(file);
    ByteArrayOutputStream blocks = new ByteArrayOutputStream();
    put(blocks, COMMENTS, new FlacComments(written.comments.encoder(), fields).toBlock());
    cueSheetAndPictures.writeTo(blocks);
    int room = (int) written.audio - SECOND_BLOCK;
    put(blocks, LAST | PADDING, new byte[SPARE_BYTES]);
    moveOn(file, written.audio, blocks.size() - room);
    file.seek(SECOND_BLOCK);
    file.write(blocks.toByteArray());
  }

  private static void put(ByteArrayOutputStream to, int type, byte[] body) throws IOException {
    if (body.length > LARGEST) {
      throw new IOException("its tags take over 16 MB");
    }
    to.write(ByteBuffer.allocate(HEADER).putInt((type << 24) | body.length).array());
    to.write(body);
  }

  /** Moves all from a place on towards the end. */
  private static void moveOn(RandomAccessFile file, long from, int distance) throws IOException {
    byte[] piece = new byte[MOVED_AT_A_TIME];
    for (long end = file.length(); end > from; end -= piece.length) {
      int count = (int) Math.min(piece.length, end - from);
      file.seek(end - count);
      file.readFully(piece, 0, count);
      file.seek(end - count + distance);
      file.write(piece, 0, count);
    }
  }
}
