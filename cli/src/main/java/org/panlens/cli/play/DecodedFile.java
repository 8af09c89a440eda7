package org.panlens.cli.play;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import org.panlens.PanlensException;
import org.panlens.audio.AudioReader;
import org.panlens.audio.ReadOptions;
import org.panlens.internal.io.Failures;

/**
 * A file decoded into a nameless temporary one, so that any format can be played from any place, in
 * memory that does not grow with it.
 */
final class DecodedFile implements AutoCloseable {
  private static final int BLOCK = 4096;
  private static final int FRAME_BYTES = 2 * Float.BYTES;
  private static final int OVERVIEW_POINTS = 1024;

  private final Path path;
  private final FileChannel store;
  private final ByteBuffer bytes =
      ByteBuffer.allocateDirect(BLOCK * FRAME_BYTES).order(ByteOrder.nativeOrder());
  private final int sampleRate;
  private final long frames;
  private final float[] overview;
  private final ReadOptions readOptions;
  private final List<String> warnings;

  /** Decodes all of a file, telling {@code progress} the frames read. */
  DecodedFile(Path path, AudioReader in, LongConsumer progress) {
    this.path = path;
    sampleRate = in.format().sampleRate();
    List<Float> loudness = new ArrayList<>();
    try {
      store =
          FileChannel.open(
              Files.createTempFile("panlens-", ".audio"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      frames = decode(in, loudness, progress);
    } catch (IOException e) {
      throw Failures.cannotWrite("a temporary copy of " + in.name(), e);
    }
    if (frames == 0) {
      close();
      throw new PanlensException(in.name() + " holds no audio");
    }
    overview = overview(loudness);
    readOptions = in.readOptions();
    warnings = in.warnings();
  }

  Path path() {
    return path;
  }

  /** What was taken of the file. */
  ReadOptions readOptions() {
    return readOptions;
  }

  /** What reading the file showed. */
  List<String> warnings() {
    return warnings;
  }

  int sampleRate() {
    return sampleRate;
  }

  long frames() {
    return frames;
  }

  /** The loudness from start to end, as heights from 0 to 1. */
  float[] overview() {
    return overview;
  }

  /** Reads up to 4096 frames, fewer at the end, and returns how many. */
  int read(long from, float[] left, float[] right, int wanted) {
    int count = (int) Math.min(wanted, frames - from);
    bytes.clear().limit(count * FRAME_BYTES);
    try {
      while (bytes.hasRemaining()) {
        if (store.read(bytes, from * FRAME_BYTES + bytes.position()) < 0) {
          throw new IOException("it has been cut short");
        }
      }
    } catch (IOException e) {
      throw Failures.cannotRead("the temporary copy of the audio", e);
    }
    for (int n = 0; n < count; n++) {
      left[n] = bytes.getFloat(n * FRAME_BYTES);
      right[n] = bytes.getFloat(n * FRAME_BYTES + Float.BYTES);
    }
    return count;
  }

  @Override
  public void close() {
    try {
      store.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private long decode(AudioReader in, List<Float> loudness, LongConsumer progress)
      throws IOException {
    float[] left = new float[BLOCK];
    float[] right = new float[BLOCK];
    long total = 0;
    for (int count = BLOCK; count == BLOCK; ) {
      count = in.read(left, right, BLOCK);
      double energy = 0;
      bytes.clear();
      for (int n = 0; n < count; n++) {
        bytes.putFloat(left[n]).putFloat(right[n]);
        energy += left[n] * left[n] + right[n] * right[n];
      }
      for (bytes.flip(); bytes.hasRemaining(); ) {
        store.write(bytes);
      }
      loudness.add(Double.isFinite(energy) ? (float) Math.sqrt(energy) : 0);
      total += count;
      progress.accept(total);
    }
    return total;
  }

  private static float[] overview(List<Float> loudness) {
    float loudest = Math.max(Float.MIN_NORMAL, Collections.max(loudness));
    float[] heights = new float[OVERVIEW_POINTS];
    for (int point = 0; point < OVERVIEW_POINTS; point++) {
      int from = (int) ((long) point * loudness.size() / OVERVIEW_POINTS);
      int to = (int) ((point + 1L) * loudness.size() / OVERVIEW_POINTS);
      heights[point] = Collections.max(loudness.subList(from, Math.max(from + 1, to))) / loudest;
    }
    return heights;
  }
}
