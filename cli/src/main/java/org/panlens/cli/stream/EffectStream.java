package org.panlens.cli.stream;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;

/**
 * Runs an effect over a file, or over several tracks in turn as if they were one file. Each gets as
 * many samples out as it has, in time with its input.
 *
 * <p>To bring out a track's last samples, the effect must be fed its latency of what follows: the
 * start of the next track, or silence. The next pass leaves out what was fed in this way.
 */
public final class EffectStream {
  /** Takes some samples of each of a block's outputs. */
  public interface Output {
    void write(Block block, int offset, int count);

    /** A file for each output. */
    static Output to(List<AudioWriter> files) {
      return (block, offset, count) -> {
        for (int n = 0; n < files.size(); n++) {
          files.get(n).write(block.outputs[n][0], block.outputs[n][1], offset, count);
        }
      };
    }
  }

  private final Effect effect;
  private boolean started;

  public EffectStream(Effect effect) {
    this.effect = effect;
  }

  /** For a file that no other follows. It tells {@code progress} the frames done. */
  public void pass(AudioReader in, Output out, LongConsumer progress) {
    pass(in, List.of(), block -> {}, out, progress);
  }

  /**
   * Runs the next track.
   *
   * @param later the tracks that follow it without a gap
   * @param monitor sees each block of this track's input, on the reading thread
   */
  void pass(
      AudioReader in,
      List<Path> later,
      Consumer<Block> monitor,
      Output out,
      LongConsumer progress) {
    try (Pass pass = new Pass(in, later.iterator(), monitor, out, progress)) {
      BlockPipeline.run(effect.outputs(), pass::read, pass::process, pass::write);
    }
    started = true;
  }

  /** Each of the three stages keeps to its own fields, as each has its own thread. */
  private final class Pass implements AutoCloseable {
    private final AudioReader track;
    private final Iterator<Path> later;
    private final Consumer<Block> monitor;
    private final Output out;
    private final LongConsumer progress;
    private final int latency = effect.latency();
    private final int alreadyFed = started ? latency : 0;

    /** The track, then each of the later ones, then null for silence. */
    private @Nullable AudioReader source;

    private long sourceStart;
    private long framesRead;
    private long end = Long.MAX_VALUE;
    private long framesProcessed = alreadyFed;
    private int toLeaveOut = latency - alreadyFed;

    Pass(
        AudioReader track,
        Iterator<Path> later,
        Consumer<Block> monitor,
        Output out,
        LongConsumer progress) {
      this.track = track;
      this.later = later;
      this.monitor = monitor;
      this.out = out;
      this.progress = progress;
      source = track;
    }

    void read(Block block) {
      while (framesRead < alreadyFed) {
        readUpTo(alreadyFed, block);
      }
      readUpTo(end, block);
      block.last = framesRead == end;
    }

    private void readUpTo(long limit, Block block) {
      int wanted = (int) Math.min(Block.CAPACITY, limit - framesRead);
      block.start = framesRead - sourceStart;
      block.pastTheEnd = source == null;
      if (source == null) {
        block.count = wanted;
        Arrays.fill(block.left, 0, wanted, 0);
        Arrays.fill(block.right, 0, wanted, 0);
      } else {
        block.count = source.read(block.left, block.right, wanted);
      }
      framesRead += block.count;
      if (source == track) {
        monitor.accept(block);
      }
      if (block.count < wanted) {
        end = Math.min(end, framesRead + latency);
        sourceStart = framesRead;
        close();
        source = later.hasNext() ? AudioReader.open(later.next(), track.readOptions()) : null;
      }
    }

    void process(Block block) {
      effect.process(block);
      framesProcessed += block.count;
      progress.accept(Math.max(0, framesProcessed - latency));
    }

    void write(Block block) {
      int early = Math.min(block.count, toLeaveOut);
      toLeaveOut -= early;
      out.write(block, early, block.count - early);
    }

    /** The track's own reader is the caller's. */
    @Override
    public void close() {
      if (source != null && source != track) {
        source.close();
      }
    }
  }
}
