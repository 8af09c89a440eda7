package org.panlens.internal.informed.pack;

import java.util.Arrays;
import org.panlens.internal.informed.entropy.Encoder;
import org.panlens.internal.informed.entropy.LevelSyntax;
import org.panlens.internal.informed.format.Bands;
import org.panlens.internal.informed.format.Header;

/** A block's spectra: band averages on a decibel scale, as in Gorlow and Marchand's equation 15. */
final class Levels {
  private final Header header;
  private final int depth;
  private final int[][][] levels;
  private final int[] negligible;
  private final LevelSyntax syntax = new LevelSyntax();

  /** A signal further than the depth, in decibels, under a band's loudest is not told exactly. */
  Levels(Header header, int depth) {
    this.header = header;
    this.depth = depth / header.levelStep();
    levels = new int[Header.FRAMES_PER_BLOCK][header.signals()][header.bands().count()];
    negligible = new int[header.bands().count()];
  }

  /** From each line's density. */
  void measure(int frame, int signal, float[] densities) {
    Bands bands = header.bands();
    for (int band = 0; band < bands.count(); band++) {
      double sum = 0;
      for (int line = bands.start(band); line < bands.end(band); line++) {
        sum += densities[line];
      }
      levels[frame][signal][band] = header.level(sum / (bands.end(band) - bands.start(band)));
    }
  }

  /** By signal and band; once written, exactly as a decoder has them. */
  int[][] of(int frame) {
    return levels[frame];
  }

  void write(Encoder encoder, int frame) {
    if (frame == 0) {
      syntax.startBlock();
    }
    Arrays.fill(negligible, 0);
    for (int[] signal : levels[frame]) {
      Arrays.setAll(negligible, band -> Math.max(negligible[band], signal[band] - depth));
    }
    syntax.code(encoder, header, levels[frame], negligible);
  }
}
