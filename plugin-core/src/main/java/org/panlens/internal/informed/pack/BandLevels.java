package org.panlens.internal.informed.pack;

import java.util.Arrays;
import org.panlens.internal.informed.entropy.ArithmeticEncoder;
import org.panlens.internal.informed.entropy.LevelSyntax;
import org.panlens.internal.informed.format.BandLayout;
import org.panlens.internal.informed.format.SideHeader;

/** A block's spectra: band averages on a decibel scale, as in Gorlow and Marchand's equation 15. */
final class BandLevels {
  private final SideHeader header;
  private final int depth;
  private final int[][][] levels;
  private final int[] negligible;
  private final LevelSyntax syntax = new LevelSyntax();

  /** A signal further than the depth, in decibels, under a band's loudest is not told exactly. */
  BandLevels(SideHeader header, int depth) {
    this.header = header;
    this.depth = depth / header.levelStep();
    levels = new int[SideHeader.FRAMES_PER_BLOCK][header.signals()][header.bands().count()];
    negligible = new int[header.bands().count()];
  }

  /** From each line's density. */
  void measure(int frame, int signal, float[] densities) {
    BandLayout bands = header.bands();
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

  void write(ArithmeticEncoder encoder, int frame) {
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
