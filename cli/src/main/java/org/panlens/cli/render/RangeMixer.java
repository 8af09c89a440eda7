package org.panlens.cli.render;

import org.panlens.Processor;
import org.panlens.cli.stream.Block;
import org.panlens.cli.stream.DelayLine;

/**
 * Gives a processor's output inside some ranges, and its input elsewhere, with its latency. Before
 * the input's start and after its end there is silence, as in the file that is written.
 */
final class RangeMixer {
  private final Processor processor;
  private final double sampleRate;
  private final TimeRanges ranges;
  private final DelayLine shares;
  private final DelayLine dryLeft;
  private final DelayLine dryRight;
  private final float[][] wet = new float[2][Block.CAPACITY];

  RangeMixer(Processor processor, int sampleRate, TimeRanges ranges) {
    this.processor = processor;
    this.sampleRate = sampleRate;
    this.ranges = ranges;
    shares = new DelayLine(processor.latency());
    dryLeft = new DelayLine(processor.latency());
    dryRight = new DelayLine(processor.latency());
  }

  /** The processor hears all of the input, so that it is settled when a range begins. */
  void process(Block block) {
    processor.process(block.left, block.right, wet[0], wet[1], 0, block.count);
    for (int n = 0; n < block.count; n++) {
      float share =
          shares.next(block.pastTheEnd ? 0 : ranges.share((block.start + n) / sampleRate));
      block.left[n] = mix(dryLeft.next(block.left[n]), wet[0][n], share);
      block.right[n] = mix(dryRight.next(block.right[n]), wet[1][n], share);
    }
  }

  /** A sample that is NaN or infinite counts as silence, as it does in the processor. */
  private static float mix(float input, float wet, float share) {
    float dry = Float.isFinite(input) ? input : 0;
    return share == 0 ? dry : share == 1 ? wet : dry + share * (wet - dry);
  }
}
