package org.panlens.audio.layout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A file or an array, read at any place. Outside it every byte is 0, so parsers need no checks. */
public final class FileBytes implements AutoCloseable {
  private static final int WINDOW = 1 << 16;

  private final @Nullable FileChannel channel;
  private final long length;
  private final byte[] window;
  private long windowStart;
  private int windowSize;

  private FileBytes(@Nullable FileChannel channel, long length, byte[] window, int windowSize) {
    this.channel = channel;
    this.length = length;
    this.window = window;
    this.windowSize = windowSize;
  }

  public static FileBytes open(Path file) throws IOException {
    FileChannel channel = FileChannel.open(file);
    return new FileBytes(channel, channel.size(), new byte[WINDOW], 0);
  }

  public static FileBytes of(byte[] array) {
    return new FileBytes(null, array.length, array, array.length);
  }

  public long length() {
    return length;
  }

  /** One byte, unsigned. */
  public int at(long place) throws IOException {
    return place < 0 || place >= length ? 0 : window[load(place)] & 0xFF;
  }

  /** A big-endian number of up to 8 bytes. */
  public long big(long place, int size) throws IOException {
    long number = 0;
    for (int n = 0; n < size; n++) {
      number = (number << 8) | at(place + n);
    }
    return number;
  }

  /** A little-endian number of up to 8 bytes. */
  public long little(long place, int size) throws IOException {
    return Long.reverseBytes(big(place, size)) >>> (Long.SIZE - 8 * size);
  }

  /** The bytes as Latin-1, which gives one character for each. */
  public String text(long place, int size) throws IOException {
    return new String(copy(place, size), ISO_8859_1);
  }

  public boolean has(long place, String text) throws IOException {
    for (int n = 0; n < text.length(); n++) {
      if (at(place + n) != text.charAt(n)) {
        return false;
      }
    }
    return true;
  }

  public byte[] copy(long place, int size) throws IOException {
    byte[] bytes = new byte[size];
    if (place >= 0) {
      copy(place, ByteBuffer.wrap(bytes));
    }
    return bytes;
  }

  /** Fills a buffer, or stops at the end. */
  public void copy(long place, ByteBuffer to) throws IOException {
    for (long from = place; from < length && to.hasRemaining(); ) {
      int index = load(from);
      int count = Math.min(to.remaining(), windowSize - index);
      to.put(window, index, count);
      from += count;
    }
  }

  /** The first place of a text from a place on, or the length. This is Horspool's search. */
  long find(String text, long from) throws IOException {
    int last = text.length() - 1;
    int[] skip = new int[256];
    Arrays.fill(skip, text.length());
    for (int n = 0; n < last; n++) {
      skip[text.charAt(n)] = last - n;
    }
    for (long end = from + last; end < length; ) {
      int index = skipTo(text.charAt(last), skip, load(end));
      end = windowStart + index;
      if (index < windowSize) {
        if (has(end - last, text)) {
          return end - last;
        }
        end++;
      }
    }
    return length;
  }

  private int skipTo(int wanted, int[] skip, int from) {
    int index = from;
    while (index < windowSize && (window[index] & 0xFF) != wanted) {
      index += skip[window[index] & 0xFF];
    }
    return index;
  }

  /** Brings a place into the window, and gives its index there. */
  private int load(long place) throws IOException {
    if (channel != null && (place < windowStart || place >= windowStart + windowSize)) {
      windowStart = place;
      windowSize = 0;
      int count = channel.read(ByteBuffer.wrap(window), place);
      if (count <= 0) {
        throw new EOFException("it became shorter while it was read");
      }
      windowSize = (int) Math.min(count, length - place);
    }
    return (int) (place - windowStart);
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
    }
  }
}
