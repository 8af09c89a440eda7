package org.panlens.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.layout.Bytes;
import org.panlens.audio.layout.Span;

/** The bytes that libsndfile decodes. An error waits for {@link #check}. */
final class Source implements VirtualFile {
  /** Fills a buffer from a place on, or stops at the end. */
  interface Content {
    void read(long from, ByteBuffer to) throws IOException;
  }

  private final Content content;
  private final long length;
  private final boolean hidesItsEnd;
  private long position;
  private @Nullable IOException failure;

  Source(Content content, long length, boolean hidesItsEnd) {
    this.content = content;
    this.length = length;
    this.hidesItsEnd = hidesItsEnd;
  }

  /** Some bytes, a character for each, and then spans of a file. */
  static Source of(String head, Bytes file, List<Span> spans, boolean hidesItsEnd) {
    Bytes start = Bytes.of(head.getBytes(ISO_8859_1));
    Content content =
        (from, to) -> {
          start.copy(from, to);
          long skip = Math.max(0, from - start.length());
          int limit = to.limit();
          for (int n = 0; n < spans.size() && to.hasRemaining(); n++) {
            Span span = spans.get(n);
            long count = Math.max(0, Math.min(to.remaining(), span.size() - skip));
            file.copy(span.from() + skip, to.limit(to.position() + (int) count));
            to.limit(limit);
            skip = Math.max(0, skip - span.size());
          }
        };
    return new Source(
        content, head.length() + spans.stream().mapToLong(Span::size).sum(), hidesItsEnd);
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
    return hidesItsEnd ? -1 : seek(length + offset);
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
