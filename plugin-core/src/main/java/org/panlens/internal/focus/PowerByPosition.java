package org.panlens.internal.focus;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;

/** For each band and position, the power lately heard from there alone. Music repeats its notes. */
final class PowerByPosition {
  private static final int STEP = 2;
  private static final int PLACES = 200 / STEP + 1;

  private final float keep;
  private final float[][] powers;

  /** The sum over all positions. */
  final float[] total;

  PowerByPosition(int bands, float keep) {
    this.keep = keep;
    powers = new float[PLACES + 1][bands];
    total = new float[bands];
  }

  void clear() {
    for (float[] row : powers) {
      Arrays.fill(row, 0);
    }
    Arrays.fill(total, 0);
  }

  void remember(float[] places, float[] heard) {
    for (float[] row : powers) {
      Vectors.affine(row, keep, 1e-4f * BandArrays.FLOOR, row);
    }
    BandArrays.mix(keep, total, 1 - keep, heard, BandArrays.FLOOR, total);
    for (int band = 0; band < places.length; band++) {
      float at = Math.abs(places[band] + 100) / STEP;
      int below = (int) at;
      float power = (1 - keep) * heard[band];
      powers[below][band] += (below + 1 - at) * power;
      powers[below + 1][band] += (at - below) * power;
    }
  }

  /** The power from within about half a width of a position. */
  void around(float position, float width, float[] out) {
    Arrays.fill(out, BandArrays.FLOOR);
    for (int place = 0; place < PLACES; place++) {
      float share = (float) FocusShape.at(place * STEP - 100 - position, width + STEP);
      if (share > 0) {
        BandArrays.mix(1, out, share, powers[place], 0, out);
      }
    }
  }

  /** The power from another position in each band. */
  void at(float[] positions, float[] out) {
    for (int band = 0; band < out.length; band++) {
      int place = (int) ((positions[band] + 100 + 1.5f * STEP) / STEP) - 1;
      out[band] = place >= 0 && place < PLACES ? powers[place][band] : 0;
    }
  }
}
