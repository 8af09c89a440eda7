package org.panlens.cli.split;

import java.util.List;
import org.panlens.Processor;
import org.panlens.cli.stream.Block;
import org.panlens.cli.stream.Effect;
import org.panlens.param.Settings;

/**
 * Takes parts out of a mix. The first output is what they leave, so that all outputs add up to the
 * mix, and the parts follow.
 */
final class Partition implements Effect {
  private final List<Processor> parts;

  /** With nothing to do, it only delays the mix as much as the others do. */
  private final Processor delay;

  /** Takes settings that each solo a part, with the default latency. */
  Partition(int sampleRate, List<Settings> solos) {
    parts = solos.stream().map(solo -> Processor.onDemand(sampleRate, solo)).toList();
    delay = Processor.onDemand(sampleRate, Settings.DEFAULTS);
  }

  @Override
  public int latency() {
    return delay.latency();
  }

  @Override
  public int outputs() {
    return 1 + parts.size();
  }

  @Override
  public void process(Block block) {
    for (int n = 0; n < parts.size(); n++) {
      float[][] part = block.outputs[1 + n];
      parts.get(n).process(block.left, block.right, part[0], part[1], 0, block.count);
    }
    delay.process(block.left, block.right, block.left, block.right, 0, block.count);
    for (int n = 1; n < outputs(); n++) {
      subtract(block.outputs[n], block.outputs[0], block.count);
    }
  }

  static void subtract(float[][] part, float[][] from, int count) {
    for (int n = 0; n < count; n++) {
      from[0][n] -= part[0][n];
      from[1][n] -= part[1][n];
    }
  }
}
