package org.panlens.cli.split;

import org.panlens.Processor;
import org.panlens.cli.stream.Block;
import org.panlens.cli.stream.Effect;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;

/**
 * Gives the backing and the voice, and then the four stems, from one run of the network. The
 * backing and the last stem are what the others leave, so that both sets add up to the mix.
 */
final class StemPartition implements Effect {
  private static final int FIRST_STEM = 2;

  private final Processor processor;
  private final float[][][] stems = new float[Parameters.OUTPUTS.size()][2][Block.CAPACITY];

  /** Takes settings that leave the mix as it is, and put each stem on a zone's own output. */
  StemPartition(int sampleRate, Settings fourStems) {
    processor = Processor.onDemand(sampleRate, fourStems);
    processor.writePartsTo(stems);
  }

  @Override
  public int latency() {
    return processor.latency();
  }

  @Override
  public int outputs() {
    return FIRST_STEM + Parameters.STEMS.size();
  }

  @Override
  public void process(Block block) {
    processor.process(block.left, block.right, block.left, block.right, 0, block.count);
    float[][] backing = block.outputs[0];
    float[][] lastStem = block.outputs[outputs() - 1];
    copy(backing, lastStem, block.count);
    for (int stem = 0; stem < Parameters.STEMS.size() - 1; stem++) {
      copy(stems[stem], block.outputs[FIRST_STEM + stem], block.count);
      Partition.subtract(stems[stem], lastStem, block.count);
    }
    copy(stems[0], block.outputs[1], block.count);
    Partition.subtract(stems[0], backing, block.count);
  }

  private static void copy(float[][] from, float[][] to, int count) {
    System.arraycopy(from[0], 0, to[0], 0, count);
    System.arraycopy(from[1], 0, to[1], 0, count);
  }
}
