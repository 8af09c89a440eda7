package org.panlens.internal.method;

import static org.panlens.internal.math.Functions.TINY;
import static org.panlens.internal.math.Functions.positivePart;
import static org.panlens.internal.math.Functions.sqrt;

import org.panlens.internal.math.Functions;
import org.panlens.internal.stft.Frame;

/**
 * Barry, Lawlor and Coyle, "Sound source separation: azimuth discrimination and resynthesis",
 * equations 5 to 7, without building the frequency-azimuth plane.
 *
 * <p>Write the weaker channel over the stronger as x + iy. A bin's row of the plane, over the
 * stronger channel's magnitude, is then |x + iy - g| for g from 0 to 1. Its null is at g = max(x,
 * 0), and its maximum at one of the ends. The paper's peak, maximum minus null, is max(g, 1 - g)
 * for a lone source; dividing by that gives such a source its true level at any position.
 */
public final class Adress implements Locator {
  /** Under any power that the transform lets through, and still a normal float. */
  private static final float SILENCE = 1e-36f;

  private final float[] x;
  private final float[] y;
  private final float[] scratch;

  public Adress(int bins) {
    x = new float[bins];
    y = new float[bins];
    scratch = new float[bins];
  }

  @Override
  public void locate(Frame frame, float[] position, float[] share) {
    frame.mix().cross(x, y);
    inverseOfStronger(frame.leftPower(), frame.rightPower(), scratch);
    ratio(scratch, x, y);
    maximum(x, y, share);
    subtractNull(x, y, share);
    normalise(x, share);
    tangentFromCentre(frame.leftPower(), frame.rightPower(), x, position);
    Functions.atan((float) (400 / Math.PI), position, scratch);
  }

  private static void inverseOfStronger(float[] left, float[] right, float[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = 2 / (left[k] + right[k] + Math.abs(left[k] - right[k]) + SILENCE);
    }
  }

  /** Leaves x, and y squared. */
  private static void ratio(float[] inverse, float[] x, float[] y) {
    for (int k = 0; k < x.length; k++) {
      float imaginary = y[k] * inverse[k] + TINY;
      x[k] *= inverse[k];
      y[k] = imaginary * imaginary;
    }
  }

  private static void maximum(float[] x, float[] ySquared, float[] out) {
    for (int k = 0; k < out.length; k++) {
      float toFarEnd = 0.5f + Math.abs(x[k] - 0.5f);
      out[k] = sqrt(toFarEnd * toFarEnd + ySquared[k]);
    }
  }

  private static void subtractNull(float[] x, float[] ySquared, float[] peak) {
    for (int k = 0; k < peak.length; k++) {
      float beyondEnd = 0.5f * (Math.abs(x[k]) - x[k]);
      peak[k] -= sqrt(beyondEnd * beyondEnd + ySquared[k]);
    }
  }

  /** Also turns x into g. */
  private static void normalise(float[] x, float[] peak) {
    for (int k = 0; k < peak.length; k++) {
      float g = positivePart(x[k]);
      x[k] = g;
      peak[k] /= 0.5f + Math.abs(g - 0.5f);
    }
  }

  /** By the pan law, g is the tangent of the angle from the stronger channel's side. */
  private static void tangentFromCentre(float[] left, float[] right, float[] g, float[] out) {
    for (int k = 0; k < out.length; k++) {
      float lean = right[k] - left[k] + SILENCE;
      out[k] = lean / (Math.abs(lean) + Float.MIN_NORMAL);
    }
    for (int k = 0; k < out.length; k++) {
      out[k] *= (1 - g[k]) / (1 + g[k]);
    }
  }
}
