package org.panlens.internal.focus;

import static org.panlens.internal.math.Functions.sqrt;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Spectrum;

/**
 * A real 2x2 filter for each band, in the zone's own axes: along' = a along + b across, and across'
 * = c along + d across.
 */
public final class BandFilter {
  /** The network's outputs, by index: a, c and d before the gate, and the gate. */
  public static final int ALONG = 0;

  public static final int ALONG_TO_ACROSS = 1;
  public static final int ACROSS = 2;
  public static final int GATE = 3;

  /** From this output on, each weighs one of the cancellers; b is their sum. */
  public static final int CANCELLER = 4;

  public static final int OUTPUTS = CANCELLER + FocusFeatures.CANCELLERS;

  /** "Along" is the louder in a zone, so its leak into "across" needs finer steps. */
  public static final float ALONG_TO_ACROSS_SCALE = 0.2f;

  private final FocusBands bands;
  private final float[] a;
  private final float[] b;
  private final float[] c;
  private final float[] d;
  private final float[] gate;

  BandFilter(FocusBands bands) {
    this.bands = bands;
    a = new float[bands.count()];
    b = new float[bands.count()];
    c = new float[bands.count()];
    d = new float[bands.count()];
    gate = new float[bands.count()];
  }

  /** A smooth step from 0 to 1. */
  public static float gate(float output) {
    return 0.5f + 0.5f * output / sqrt(1 + output * output);
  }

  void clear() {
    Arrays.fill(a, 0);
    Arrays.fill(b, 0);
    Arrays.fill(c, 0);
    Arrays.fill(d, 0);
  }

  void set(float[][] outputs, float[][] cancellers) {
    float[] opening = outputs[GATE];
    for (int i = 0; i < gate.length; i++) {
      gate[i] = gate(opening[i]);
    }
    Arrays.fill(b, 0);
    for (int index = 0; index < cancellers.length; index++) {
      Vectors.addProduct(outputs[CANCELLER + index], cancellers[index], b);
    }
    Vectors.multiply(gate, outputs[ALONG], a);
    Vectors.multiply(gate, b, b);
    Vectors.multiply(gate, outputs[ALONG_TO_ACROSS], c);
    Vectors.affine(c, ALONG_TO_ACROSS_SCALE, 0, c);
    Vectors.multiply(gate, outputs[ACROSS], d);
  }

  /** Moves each band's filter toward a plain gain, all the way where its share is 1. */
  void blend(float[] gains, float[] shares) {
    Vectors.affine(shares, -1, 1, gate);
    Vectors.multiply(gate, a, a);
    Vectors.multiply(gate, b, b);
    Vectors.multiply(gate, c, c);
    Vectors.multiply(gate, d, d);
    Vectors.addProduct(gains, shares, a);
    Vectors.addProduct(gains, shares, d);
  }

  void apply(Spectrum frame, double position, Spectrum out) {
    float cos = (float) Math.cos(FocusFeatures.angle(position));
    float sin = (float) Math.sin(FocusFeatures.angle(position));
    float cc = cos * cos;
    float cs = cos * sin;
    for (int band = 0; band < a.length; band++) {
      // Written about d, so that a plain gain stays exactly that.
      float excess = a[band] - d[band];
      float cross = b[band] + c[band];
      float leftToLeft = d[band] + cc * excess - cs * cross;
      float rightToRight = a[band] - cc * excess + cs * cross;
      float common = cs * excess + cc * cross;
      float rightToLeft = common - c[band];
      float leftToRight = common - b[band];
      for (int bin = bands.start(band); bin < bands.end(band); bin++) {
        float leftRe = frame.leftRe[bin];
        float leftIm = frame.leftIm[bin];
        float rightRe = frame.rightRe[bin];
        float rightIm = frame.rightIm[bin];
        out.leftRe[bin] = leftToLeft * leftRe + rightToLeft * rightRe;
        out.leftIm[bin] = leftToLeft * leftIm + rightToLeft * rightIm;
        out.rightRe[bin] = leftToRight * leftRe + rightToRight * rightRe;
        out.rightIm[bin] = leftToRight * leftIm + rightToRight * rightIm;
      }
    }
  }
}
