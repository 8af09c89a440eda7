package org.panlens.bench.soak;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.HdrHistogram.DoubleHistogram;
import org.panlens.hosts.RawAudio;

/** What the host noted of each block, from the first processed one on. Times are microseconds. */
final class Trace {
  /** Between the processed and the dry level. */
  static final float DRY_PEAK = 0.03f;

  private static final double USUAL_WAKE_UP = 300;

  private final float[] late;
  private final float[] took;
  private final float[] peak;
  private final float[] copyLate;
  private final float[] copyTook;
  private final float[] stall;

  /** The columns are those of {@code block_trace} in the host's {@code player.c}. */
  Trace(Path file, int firstBlock) throws IOException {
    float[][] columns = RawAudio.decode(Files.readAllBytes(file), 6);
    Arrays.setAll(columns, n -> Arrays.copyOfRange(columns[n], firstBlock, columns[n].length));
    late = columns[0];
    took = columns[1];
    peak = columns[2];
    copyLate = columns[3];
    copyTook = columns[4];
    stall = columns[5];
  }

  DoubleHistogram callback() {
    return histogram(took);
  }

  DoubleHistogram plainCopy() {
    return histogram(copyTook);
  }

  /** How late the plain copies woke: the machine's own stalls. */
  DoubleHistogram stalls() {
    return histogram(stall);
  }

  /** Blocks that were not done when the next was due. */
  long overruns(double blockTime) {
    return blocks().filter(n -> late[n] + took[n] > blockTime).count();
  }

  long plainOverruns(double blockTime) {
    return blocks().filter(n -> copyLate[n] + copyTook[n] > blockTime).count();
  }

  /** The blocks at which the sound fell back to dry. */
  IntStream fallbacks() {
    return blocks().skip(1).filter(n -> peak[n] > DRY_PEAK && peak[n - 1] <= DRY_PEAK);
  }

  /** For how long the plain copies were held up, from so many blocks before one to the next. */
  double stalledAround(int block, int blocksBefore, double blockTime) {
    double sum = 0;
    double carried = 0; // a stall longer than a block shows in those that follow, too
    for (int n = Math.max(0, block - blocksBefore); n < Math.min(block + 2, stall.length); n++) {
      sum += stall[n] - carried > USUAL_WAKE_UP ? stall[n] - carried : 0;
      carried = Math.max(0, stall[n] - blockTime);
    }
    return sum;
  }

  private IntStream blocks() {
    return IntStream.range(0, took.length);
  }

  private static DoubleHistogram histogram(float[] times) {
    DoubleHistogram histogram = new DoubleHistogram(3);
    for (float time : times) {
      histogram.recordValue(time);
    }
    return histogram;
  }
}
