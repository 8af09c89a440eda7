package org.panlens.audio.ffmpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.panlens.audio.layout.PlainName;

/** ffmpeg making a file by a recipe, from interleaved samples. */
public final class Muxing implements AutoCloseable {
  /** Floats and integers alike. */
  private static final int SAMPLE_BYTES = 4;

  private final PlainName target;
  private final Ffmpeg ffmpeg;
  private final int frameBytes;
  private final int padding;
  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private long toSkip;

  public Muxing(Recipe recipe, Timing timing, Path file) throws IOException {
    this(recipe, timing, file, false);
  }

  Muxing(Recipe recipe, Timing timing, Path file, boolean trial) throws IOException {
    target = new PlainName(file);
    ffmpeg = Ffmpeg.start(recipe.arguments(target, timing.start(), trial));
    frameBytes = recipe.channels() * SAMPLE_BYTES;
    toSkip = (long) Math.max(0, timing.skip()) * frameBytes;
    padding = Math.max(0, -timing.skip());
    pad();
  }

  public void write(float[] samples, int frames) throws IOException {
    room(frames).asFloatBuffer().put(samples, 0, frames * frameBytes / SAMPLE_BYTES);
    send(bytes.array(), frames * frameBytes);
  }

  public void write(int[] samples, int frames) throws IOException {
    room(frames).asIntBuffer().put(samples, 0, frames * frameBytes / SAMPLE_BYTES);
    send(bytes.array(), frames * frameBytes);
  }

  /** ffmpeg may end well after a failed write, so any complaint is a failure. */
  public void finish() throws IOException {
    pad();
    try {
      ffmpeg.input().close();
    } finally {
      List<String> complaints = ffmpeg.await();
      failOn(complaints.stream().filter(text -> text.matches("(?i).*(writ|clos).*")).toList());
    }
  }

  private static void failOn(List<String> complaints) throws IOException {
    if (!complaints.isEmpty()) {
      throw new IOException(complaints.get(0));
    }
  }

  /** An encoder that swallows the start of its input does so at the end too. */
  private void pad() throws IOException {
    send(new byte[padding * frameBytes], padding * frameBytes);
  }

  private ByteBuffer room(int frames) {
    if (bytes.capacity() < frames * frameBytes) {
      bytes = ByteBuffer.allocate(frames * frameBytes).order(ByteOrder.LITTLE_ENDIAN);
    }
    return bytes;
  }

  private void send(byte[] data, int count) throws IOException {
    int skipped = (int) Math.min(toSkip, count);
    toSkip -= skipped;
    try {
      ffmpeg.input().write(data, skipped, count - skipped);
    } catch (IOException brokenPipe) {
      ffmpeg.await();
      throw brokenPipe;
    }
  }

  @Override
  public void close() throws IOException {
    ffmpeg.close();
    target.close();
  }
}
