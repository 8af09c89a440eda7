package org.panlens.cli.stream;

/** Finds the size of the largest sample in any output. */
public final class SamplePeak implements EffectStream.Output {
  private float peak;

  @Override
  public void write(Block block, int offset, int count) {
    for (float[][] output : block.outputs) {
      for (int n = offset; n < offset + count; n++) {
        peak = Math.max(peak, Math.max(Math.abs(output[0][n]), Math.abs(output[1][n])));
      }
    }
  }

  public float value() {
    return peak;
  }
}
