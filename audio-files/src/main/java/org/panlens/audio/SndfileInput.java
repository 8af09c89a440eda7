package org.panlens.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.layout.ByteRange;
import org.panlens.audio.layout.FileBytes;

/** The bytes that libsndfile decodes. An I/O error is kept until {@link #check}. */
final class SndfileInput implements VirtualFile {
  /** Fills a buffer from a place on, or stops at the end. */
  interface Content {
    void read(long from, ByteBuffer to) throws IOException;
  }

  private final Content content;
  private final long length;
  private final boolean hidesLength;
  private long position;
  private @Nullable IOException failure;

  SndfileInput(Content content, long length, boolean hidesLength) {
    this.content = content;
    this.length = length;
    this.hidesLength = hidesLength;
  }

  /** A header, given as one byte to a character, followed by ranges of a file. */
  static SndfileInput of(String head, FileBytes file, List<ByteRange> ranges, boolean hidesLength) {
    FileBytes start = FileBytes.of(head.getBytes(ISO_8859_1));
    Content content =
        (from, to) -> {
          start.copy(from, to);
          long skip = Math.max(0, from - start.length());
          int limit = to.limit();
          for (int n = 0; n < ranges.size() && to.hasRemaining(); n++) {
            ByteRange range = ranges.get(n);
            long count = Math.max(0, Math.min(to.remaining(), range.size() - skip));
            file.copy(range.from() + skip, to.limit(to.position() + (int) count));
            to.limit(limit);
            skip = Math.max(0, skip - range.size());
          }
        };
    return new SndfileInput(
        content, head.length() + ranges.stream().mapToLong(ByteRange::size).sum(), hidesLength);
  }

  void check() throws IOException {
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public long seek(long target) {
    if (target < 0) {
      return -1;
    }
    position = target;
    return position;
  }

  @Override
  public long seekFromEnd(long offset) {
    return hidesLength ? -1 : seek(length + offset);
  }

  @Override
  public long read(ByteBuffer to) {
    try {
      content.read(position, to);
    } catch (IOException e) {
      failure = e;
    }
    position += to.position();
    return to.position();
  }
}
