package org.panlens.internal.synthesis;

import java.util.Arrays;
import org.panlens.internal.align.AlignmentFilter;
import org.panlens.internal.align.FrameAligner;
import org.panlens.internal.control.Controls;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.mix.Mixer;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.OverlapAdd;
import org.panlens.param.Parameters;

/**
 * Makes a hop of output from each frame.
 *
 * <p>Only the <em>change</em> to a frame is synthesised, and added to the delayed input. What no
 * zone touches never goes through a transform, so with nothing changed the output is the input, bit
 * for bit.
 */
public final class Synthesiser {
  private final FrameAligner aligner;
  private final Faders faders;
  private final OverlapAdd change;
  private final AlignmentFilter[] alignmentFilters;
  private final float[] remixed;
  private final float[][] output;

  /** For the parts that have outputs of their own. */
  private final OverlapAdd[] parts = new OverlapAdd[Controls.REST + 1];

  /** For how many more samples each of those holds anything but zeros. */
  private final int[] ringing = new int[parts.length];

  public Synthesiser(FrameFormat format, FrameAligner aligner, Faders faders) {
    this.aligner = aligner;
    this.faders = faders;
    change = new OverlapAdd(format.synthesisSize(), format.hop());
    alignmentFilters =
        new AlignmentFilter[] {new AlignmentFilter(format), new AlignmentFilter(format)};
    remixed = new float[format.hop()];
    output = new float[2][format.hop()];
    Arrays.setAll(parts, part -> new OverlapAdd(format.synthesisSize(), format.hop()));
  }

  public void reset() {
    change.clear();
    for (int channel = 0; channel < 2; channel++) {
      alignmentFilters[channel].reset();
      Arrays.fill(output[channel], 0);
    }
    for (OverlapAdd part : parts) {
      part.clear();
    }
  }

  /**
   * Adds the frame just mixed, and finishes the hop that no later frame will touch.
   *
   * @param changed whether the mixer has a change for this frame
   * @param input each channel's newest samples
   */
  public void synthesise(Mixer mixer, boolean changed, Controls controls, float[][] input) {
    boolean aligned = controls.get(Parameters.ALIGN_KEEP) != 0;
    if (changed) {
      aligner.synthesise(mixer.change(), aligned, change);
    }
    for (int part = 0; part < parts.length; part++) {
      if (ringing[part] > 0) {
        parts[part].advance();
        ringing[part] -= remixed.length;
      }
      if (controls.routes(part)) {
        aligner.synthesise(mixer.output(part), aligned, parts[part]);
        ringing[part] = change.left.length;
      }
    }
    aligner.direct(aligned, alignmentFilters[0], alignmentFilters[1]);
    finishHop(0, input[0], change.left);
    finishHop(1, input[1], change.right);
    change.advance();
    faders.finishHop();
  }

  /** Copies from the finished hop, starting at its sample {@code from}. */
  public void read(int from, float[] left, float[] right, int offset, int count) {
    System.arraycopy(output[0], from, left, offset, count);
    System.arraycopy(output[1], from, right, offset, count);
  }

  /** The same for the parts' own outputs. */
  public void readParts(int from, float[][][] outputs, int offset, int count) {
    for (int part = 0; part < parts.length; part++) {
      System.arraycopy(parts[part].left, from, outputs[part][0], offset, count);
      System.arraycopy(parts[part].right, from, outputs[part][1], offset, count);
    }
  }

  private void finishHop(int channel, float[] input, float[] added) {
    int start = input.length - added.length;
    alignmentFilters[channel].read(input, start, remixed);
    Vectors.add(remixed, added, remixed);
    System.arraycopy(input, start, output[channel], 0, remixed.length);
    faders.apply(output[channel], remixed, output[channel]);
  }
}
