package org.panlens.cli.render;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.panlens.Processor;
import org.panlens.audio.AudioReader;
import org.panlens.audio.AudioWriter;
import org.panlens.cli.loudness.Limiter;
import org.panlens.cli.stream.Block;
import org.panlens.cli.stream.Effect;
import org.panlens.cli.stream.EffectStream;
import org.panlens.cli.stream.SamplePeak;
import org.panlens.side.SideStatus;

/**
 * The effect of {@code render} and of the player's export: a processor, within some ranges, then a
 * limiter.
 */
public final class Renderer implements Effect {
  private final Processor processor;
  private final @Nullable RangeMixer mixer;
  private final @Nullable Limiter limiter;
  private final long[] framesBySideStatus = new long[SideStatus.values().length];
  private final SamplePeak peak = new SamplePeak();

  /** The ceiling is in dBTP, and holds outside the ranges too. */
  public Renderer(Processor processor, int sampleRate, TimeRanges ranges, OptionalDouble ceiling) {
    this.processor = processor;
    limiter = ceiling.isPresent() ? new Limiter(sampleRate, ceiling.getAsDouble()) : null;
    // The limiter must see the file's edges as they will be written, which the mixer sees to.
    boolean plain = ranges.equals(TimeRanges.ALL) && limiter == null;
    mixer = plain ? null : new RangeMixer(processor, sampleRate, ranges);
  }

  /** Renders one file, telling {@code progress} the frames done. It does not commit. */
  public void render(AudioReader in, AudioWriter out, LongConsumer progress) {
    EffectStream.Output measured =
        (block, offset, count) -> {
          out.write(block.left, block.right, offset, count);
          peak.write(block, offset, count);
        };
    new EffectStream(this).pass(in, measured, progress);
  }

  /** The size of the largest sample that {@link #render} wrote. */
  public float peak() {
    return peak.value();
  }

  /** For about how many frames the side file had this status. */
  public long framesThatWere(SideStatus status) {
    return framesBySideStatus[status.ordinal()];
  }

  void forgetSideStatus() {
    Arrays.fill(framesBySideStatus, 0);
  }

  @Override
  public int latency() {
    return processor.latency() + (limiter == null ? 0 : limiter.latency());
  }

  @Override
  public int outputs() {
    return 1;
  }

  @Override
  public void process(Block block) {
    if (mixer == null) {
      processor.process(block.left, block.right, block.left, block.right, 0, block.count);
    } else {
      mixer.process(block);
    }
    if (limiter != null) {
      limiter.process(block.left, block.right, block.count);
    }
    framesBySideStatus[processor.sideStatus().ordinal()] += block.count;
  }
}
