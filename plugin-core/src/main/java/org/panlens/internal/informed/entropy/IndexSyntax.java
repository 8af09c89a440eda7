package org.panlens.internal.informed.entropy;

import java.util.stream.IntStream;
import org.panlens.internal.informed.format.SideHeader;

/**
 * The index: for each patch, a choice of dominant stems. A choice names them by their rank in the
 * band's spectra, so that the likely ones are the same everywhere. Choice 0 names none.
 */
public final class IndexSyntax {
  /** A block whose floor is this has no index. */
  public static final int NO_INDEX = 255;

  private static final int GAPS = 4;
  private static final int LONGEST_LIST = 37;

  private final SideHeader header;
  private final int[] choices;
  private final int[] ranking;
  private final ContextModel model = new ContextModel(GAPS * GAPS * LONGEST_LIST);
  private int patch = 1;
  private int floor = NO_INDEX;

  public IndexSyntax(SideHeader header) {
    this.header = header;
    ranking = new int[header.signals()];
    IntStream.Builder masks = IntStream.builder().add(0);
    for (int second = 0; second < ranking.length; second++) {
      for (int first = 0; first <= second; first++) {
        masks.add((1 << first) | (1 << second));
      }
    }
    choices = masks.build().toArray();
  }

  /**
   * Codes the block's two settings.
   *
   * @param patchLog a patch is 2 to this power lines wide, up to 8
   * @param floor a band has an index if three stems reach this level there
   */
  public void startBlock(ArithmeticCoder coder, int patchLog, int floor) {
    model.reset();
    patch = 1 << coder.raw(2, patchLog);
    this.floor = coder.raw(Byte.SIZE, floor);
  }

  public int patch() {
    return patch;
  }

  public int choices() {
    return choices.length;
  }

  /**
   * Ranks a band's stems, the loudest first and equals in their order.
   *
   * @return whether the band has an index
   */
  public boolean startBand(int[][] levels, int band) {
    for (int stem = 0; stem < ranking.length; stem++) {
      int rank = stem;
      for (; rank > 0 && levels[ranking[rank - 1]][band] < levels[stem][band]; rank--) {
        ranking[rank] = ranking[rank - 1];
      }
      ranking[rank] = stem;
    }
    return ranking.length > 2 && levels[ranking[2]][band] >= floor;
  }

  /** The stems that a choice names in this band, a bit for each. */
  public int stems(int choice) {
    int stems = 0;
    for (int rank = 0; rank < ranking.length; rank++) {
      stems |= ((choices[choice] >> rank) & 1) << ranking[rank];
    }
    return stems;
  }

  /** Codes one patch's choice, in unary. */
  public int code(ArithmeticCoder coder, int[][] levels, int band, int choice) {
    int first = (GAPS * gap(levels, band, 0) + gap(levels, band, 1)) * LONGEST_LIST;
    int coded = 0;
    while (coded < choices.length - 1
        && coder.bit(model, first + coded, coded < choice ? 1 : 0) == 1) {
      coded++;
    }
    return coded;
  }

  private int gap(int[][] levels, int band, int rank) {
    int steps = levels[ranking[rank]][band] - levels[ranking[rank + 1]][band];
    return Math.min(GAPS - 1, steps * header.levelStep() / 6);
  }
}
