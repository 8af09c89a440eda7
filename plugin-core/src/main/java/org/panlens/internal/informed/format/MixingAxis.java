package org.panlens.internal.informed.format;

import org.panlens.internal.math.Vectors;

/** How one of a stem's one or two signals reaches the mix: the paper's steering vector. */
public record MixingAxis(float left, float right) {
  /** Writes the signal that a stem's image has on this axis. */
  public void project(float[] imageLeft, float[] imageRight, float[] signal) {
    float power = left * left + right * right;
    Vectors.affine(imageLeft, left / power, 0, signal);
    Vectors.addScaled(imageRight, right / power, signal);
  }

  /** Adds the signal to a stereo image. */
  public void spread(float[] signal, float gain, float[] imageLeft, float[] imageRight) {
    Vectors.addScaled(signal, gain * left, imageLeft);
    Vectors.addScaled(signal, gain * right, imageRight);
  }
}
