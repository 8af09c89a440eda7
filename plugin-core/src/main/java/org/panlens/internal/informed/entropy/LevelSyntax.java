package org.panlens.internal.informed.entropy;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.informed.format.BandLayout;
import org.panlens.internal.informed.format.SideHeader;

/** The spectra: each band's level, as its difference from what its neighbours predict. */
public final class LevelSyntax {
  private static final int KINDS = 6;

  private final ContextModel model =
      new ContextModel((KINDS + 1) * ArithmeticCoder.NUMBER_CONTEXTS);
  private final int[][] previous = new int[SideHeader.MOST_SIGNALS][BandLayout.MOST];
  private final int[] errors = new int[BandLayout.MOST];
  private boolean opensBlock;

  public void startBlock() {
    model.reset();
    opensBlock = true;
  }

  /**
   * Codes one frame's levels, by signal and band, in place.
   *
   * @param negligible for an encoder: in each band, a level up to which any may stand for another
   */
  public void code(
      ArithmeticCoder coder, SideHeader header, int[][] levels, int @Nullable [] negligible) {
    int bands = header.bands().count();
    Arrays.fill(errors, 0);
    for (int signal = 0; signal < header.signals(); signal++) {
      int[] now = levels[signal];
      int[] before = previous[signal];
      int lastError = 0;
      for (int band = 0; band < bands; band++) {
        int predicted = hold(predict(now, before, band), header);
        if (negligible != null && now[band] <= negligible[band]) {
          now[band] = Math.min(predicted, negligible[band]);
        }
        int kind = opensBlock ? KINDS : Math.min(KINDS - 1, lastError + errors[band]);
        int difference = coder.signed(model, kind, now[band] - predicted);
        now[band] = hold(predicted + difference, header);
        lastError = Math.abs(difference);
        errors[band] = lastError;
      }
      System.arraycopy(now, 0, before, 0, bands);
    }
    opensBlock = false;
  }

  private int predict(int[] now, int[] before, int band) {
    if (opensBlock) {
      return band == 0 ? 0 : now[band - 1];
    }
    if (band == 0) {
      return before[0];
    }
    return (6 * before[band] + 6 * now[band - 1] - 4 * before[band - 1] + 4) >> 3;
  }

  private static int hold(int level, SideHeader header) {
    return Math.max(0, Math.min(header.highestLevel(), level));
  }
}
