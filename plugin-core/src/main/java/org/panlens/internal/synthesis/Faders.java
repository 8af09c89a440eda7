package org.panlens.internal.synthesis;

import java.util.Arrays;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.OverlapAdd;
import org.panlens.internal.stft.Windows;

/**
 * Output Gain and Bypass, sample by sample. The shim's core/faders.c gives the same bits.
 *
 * <p>Each ramps from the very sample at which it was set. But a gain that changes along with other
 * controls, as in a preset, keeps in step with their crossfade, or a louder zone under a lower gain
 * would be heard as a jump. While the frames fade from a to b by w, the gain then goes from A to B
 * as 1 / ((1 - w) / A + w / B). That makes the output a weighted mean of A a and B b.
 */
public final class Faders {
  private final int hop;
  private final Ramp gainRamp;
  private final Ramp bypassRamp;

  /** w, from the start of the first frame that obeys a change. */
  private final float[] crossfade;

  // From the oldest sample that has not been put out. A sample's gain is gains / divisors.
  private final float[] gains;
  private final float[] divisors;
  private final float[] bypasses;

  /** Where the ramps write next. */
  private int head;

  /** From here on, all divisors are 1. */
  private int crossfadeEnd;

  private float gain;
  private boolean waitsForFrame;

  public Faders(FrameFormat format) {
    hop = format.hop();
    gainRamp = new Ramp(format.sampleRate());
    bypassRamp = new Ramp(format.sampleRate());
    crossfade = Windows.crossfade(format);
    gains = new float[crossfade.length];
    divisors = new float[2 * crossfade.length];
    bypasses = new float[crossfade.length];
  }

  /**
   * Starts with these values, as if they had always held.
   *
   * @param lookBack by how many samples a change is to act before the one at which it is set
   */
  public void start(float firstGain, float bypass, int lookBack) {
    gain = firstGain;
    gainRamp.jumpTo(gain);
    bypassRamp.jumpTo(bypass);
    Arrays.fill(gains, gain);
    Arrays.fill(divisors, 1);
    Arrays.fill(bypasses, bypass);
    head = gains.length - hop - lookBack;
    crossfadeEnd = 0;
    waitsForFrame = false;
  }

  /**
   * Takes the values for the next sample.
   *
   * @param withOthers whether a control that the frames obey changes at this sample too
   */
  public void set(float newGain, float bypass, boolean withOthers) {
    bypassRamp.glideTo(bypass);
    waitsForFrame |= newGain != gain && (withOthers || head < crossfadeEnd);
    gain = newGain;
    if (!waitsForFrame) {
      gainRamp.glideTo(gain);
    }
  }

  /** Moves on by samples that lie within one hop. */
  public void advance(int count) {
    gainRamp.fill(gains, head, head + count);
    bypassRamp.fill(bypasses, head, head + count);
    head += count;
  }

  /** Notes that the controls have just been taken for a frame, whose centre is the next sample. */
  public void controlsTaken() {
    if (!waitsForFrame) {
      return;
    }
    waitsForFrame = false;
    float ratio = gainRamp.rescaleTo(gain);
    int start = head - crossfade.length / 2;
    for (int n = start; n < head; n++) {
      gains[n] *= ratio;
    }
    for (int n = 0; n < crossfade.length; n++) {
      divisors[start + n] = ratio * (divisors[start + n] - crossfade[n]) + crossfade[n];
    }
    crossfadeEnd = start + crossfade.length;
  }

  /** Writes the oldest hop of one channel, from its input as it was and as it has been remixed. */
  void apply(float[] dry, float[] remixed, float[] out) {
    for (int n = 0; n < out.length; n++) {
      out[n] = bypasses[n] * dry[n] + (1 - bypasses[n]) * (gains[n] / divisors[n]) * remixed[n];
    }
  }

  /** Drops the oldest hop. */
  void finishHop() {
    OverlapAdd.advance(gains, hop);
    OverlapAdd.advance(bypasses, hop);
    head -= hop;
    if (crossfadeEnd > 0) {
      System.arraycopy(divisors, hop, divisors, 0, crossfadeEnd);
      crossfadeEnd -= hop;
    }
  }
}
