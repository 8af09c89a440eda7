package org.panlens.audio.ffmpeg;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.panlens.audio.layout.TextPath;

/** ffmpeg encoding interleaved samples into a file. */
public final class MuxerProcess implements AutoCloseable {
  /** Floats and integers alike. */
  private static final int SAMPLE_BYTES = 4;

  private final TextPath target;
  private final Ffmpeg ffmpeg;
  private final int frameBytes;
  private final int padding;
  private ByteBuffer bytes = ByteBuffer.allocate(0);
  private long toSkip;

  public MuxerProcess(MuxerOptions options, DelayCompensation compensation, Path file)
      throws IOException {
    this(options, compensation, file, false);
  }

  MuxerProcess(MuxerOptions options, DelayCompensation compensation, Path file, boolean trial)
      throws IOException {
    target = new TextPath(file);
    ffmpeg = Ffmpeg.start(options.arguments(target, compensation.start(), trial));
    frameBytes = options.channels() * SAMPLE_BYTES;
    toSkip = (long) Math.max(0, compensation.skip()) * frameBytes;
    padding = Math.max(0, -compensation.skip());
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

  /** ffmpeg may exit with status 0 after a failed write, so its log is checked too. */
  public void finish() throws IOException {
    pad();
    try {
      ffmpeg.input().close();
    } finally {
      awaitWritten();
    }
  }

  private void awaitWritten() throws IOException {
    for (Ffmpeg.LogLine error : ffmpeg.await()) {
      if (error.text().matches("(?i).*(writ|clos).*")) {
        throw new IOException(error.text());
      }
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
