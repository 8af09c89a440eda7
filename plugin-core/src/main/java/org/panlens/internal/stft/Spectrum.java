package org.panlens.internal.stft;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;

/** A stereo spectrum. Its four parts are separate arrays, so that loops over them vectorise. */
public final class Spectrum {
  public final float[] leftRe;
  public final float[] leftIm;
  public final float[] rightRe;
  public final float[] rightIm;

  public Spectrum(int bins) {
    leftRe = new float[bins];
    leftIm = new float[bins];
    rightRe = new float[bins];
    rightIm = new float[bins];
  }

  public int bins() {
    return leftRe.length;
  }

  public void clear() {
    Arrays.fill(leftRe, 0);
    Arrays.fill(leftIm, 0);
    Arrays.fill(rightRe, 0);
    Arrays.fill(rightIm, 0);
  }

  public void copyFrom(Spectrum source) {
    System.arraycopy(source.leftRe, 0, leftRe, 0, bins());
    System.arraycopy(source.leftIm, 0, leftIm, 0, bins());
    System.arraycopy(source.rightRe, 0, rightRe, 0, bins());
    System.arraycopy(source.rightIm, 0, rightIm, 0, bins());
  }

  public void add(Spectrum source) {
    Vectors.add(leftRe, source.leftRe, leftRe);
    Vectors.add(leftIm, source.leftIm, leftIm);
    Vectors.add(rightRe, source.rightRe, rightRe);
    Vectors.add(rightIm, source.rightIm, rightIm);
  }

  /** Adds the source, each bin times its factor. */
  public void addScaled(Spectrum source, float[] factor) {
    Vectors.addProduct(source.leftRe, factor, leftRe);
    Vectors.addProduct(source.leftIm, factor, leftIm);
    Vectors.addProduct(source.rightRe, factor, rightRe);
    Vectors.addProduct(source.rightIm, factor, rightIm);
  }

  /** Becomes what the part leaves of the whole. */
  public void setDifference(Spectrum whole, Spectrum part) {
    Vectors.subtract(whole.leftRe, part.leftRe, leftRe);
    Vectors.subtract(whole.leftIm, part.leftIm, leftIm);
    Vectors.subtract(whole.rightRe, part.rightRe, rightRe);
    Vectors.subtract(whole.rightIm, part.rightIm, rightIm);
  }

  /** Writes each channel's power. */
  public void power(float[] left, float[] right) {
    Vectors.dot(leftRe, leftIm, leftRe, leftIm, left);
    Vectors.dot(rightRe, rightIm, rightRe, rightIm, right);
  }

  /** Writes left times the conjugate of right. */
  public void cross(float[] re, float[] im) {
    Vectors.dot(leftRe, leftIm, rightRe, rightIm, re);
    Vectors.determinant(rightRe, rightIm, leftRe, leftIm, im);
  }
}
