package org.panlens.internal.informed.separate;

import org.panlens.internal.informed.format.MixingAxis;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.format.SideHeader;

/**
 * The stems of one MDCT line, given which dominate it, after Parvaix and Girin, "Informed source
 * separation of underdetermined instantaneous stereo mixtures using source index embedding".
 *
 * <p>Their inversion of two stems (equation 5) is the Wiener filter for two equal powers and no
 * other, and their one stem (equation 3) likewise. The hybrid weighs the stems by the spectra too,
 * but by their roots, since one line can be far from its band's mean; and it leaves a little to the
 * stems that are not named.
 */
public final class LocalInversion {
  private static final double UNNAMED_IN_INDEX = 1e-4;
  private static final double UNNAMED_IN_HYBRID = 0.02;

  private final SideHeader header;
  private final double[] powers;
  private final float[] fromLeft;
  private final float[] fromRight;

  public LocalInversion(SideHeader header) {
    this.header = header;
    powers = new double[header.signals()];
    fromLeft = new float[header.signals()];
    fromRight = new float[header.signals()];
  }

  /** Becomes the filter for a band, with a bit for each named stem; with none, the spectra's. */
  public void set(int[][] levels, int band, int named) {
    double ll = 0;
    double lr = 0;
    double rr = 0;
    for (int stem = 0; stem < powers.length; stem++) {
      boolean dominant = ((named >> stem) & 1) == 1;
      double density = header.density(levels[stem][band]);
      if (named == 0) {
        powers[stem] = density;
      } else if (header.codec() == SideCodec.HYBRID) {
        powers[stem] = Math.sqrt(density) * (dominant ? 1 : UNNAMED_IN_HYBRID);
      } else {
        powers[stem] = dominant ? 1 : UNNAMED_IN_INDEX;
      }
      MixingAxis axis = header.axis(stem);
      ll += powers[stem] * axis.left() * axis.left();
      lr += powers[stem] * axis.left() * axis.right();
      rr += powers[stem] * axis.right() * axis.right();
    }
    double leak = 1e-9 * (ll + rr);
    ll += leak;
    rr += leak;
    double scale = 1 / (ll * rr - lr * lr);
    for (int stem = 0; stem < powers.length; stem++) {
      MixingAxis axis = header.axis(stem);
      fromLeft[stem] = (float) (scale * powers[stem] * (rr * axis.left() - lr * axis.right()));
      fromRight[stem] = (float) (scale * powers[stem] * (ll * axis.right() - lr * axis.left()));
    }
  }

  public float estimate(int stem, float left, float right) {
    return fromLeft[stem] * left + fromRight[stem] * right;
  }
}
