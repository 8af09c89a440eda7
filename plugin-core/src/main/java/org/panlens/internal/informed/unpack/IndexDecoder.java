package org.panlens.internal.informed.unpack;

import java.util.Arrays;
import java.util.List;
import org.panlens.internal.informed.entropy.ArithmeticDecoder;
import org.panlens.internal.informed.entropy.IndexSyntax;
import org.panlens.internal.informed.entropy.LevelSyntax;
import org.panlens.internal.informed.format.BlockSource;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.separate.LocalInversion;
import org.panlens.internal.informed.signal.Mdct;
import org.panlens.internal.informed.signal.SlidingWindow;
import org.panlens.internal.stft.OverlapAdd;

/** Inverts each patch of the mix's MDCT for the stems that the index names. */
final class IndexDecoder {
  private final BlockSource file;
  private final SideHeader header;
  private final ArithmeticDecoder decoder = new ArithmeticDecoder();
  private final LevelSyntax levelSyntax = new LevelSyntax();
  private final IndexSyntax syntax;
  private final LocalInversion inversion;
  private final Mdct mdct;
  private final int[][][] levels;
  private final int[] choices;
  private final float[] left;
  private final float[] right;
  private final float[][] stems;
  private final float[] samples;

  IndexDecoder(BlockSource file) {
    this.file = file;
    header = file.header();
    syntax = new IndexSyntax(header);
    inversion = new LocalInversion(header);
    mdct = new Mdct(header.hop());
    levels = new int[SideHeader.FRAMES_PER_BLOCK][header.signals()][header.bands().count()];
    choices = new int[header.hop()];
    left = new float[header.hop()];
    right = new float[header.hop()];
    stems = new float[header.signals()][header.hop()];
    samples = new float[2 * header.hop()];
  }

  /** Adds each stem's image in a frame. Frames come in order; past the song they have no index. */
  void separate(long frame, SlidingWindow mix, List<OverlapAdd> images) {
    boolean inSong = frame < header.frames();
    int inBlock = (int) (Math.min(frame, header.frames() - 1) % SideHeader.FRAMES_PER_BLOCK);
    if (inSong && inBlock == 0) {
      startBlock(frame / SideHeader.FRAMES_PER_BLOCK);
    }
    mdct.forward(mix.left, left);
    mdct.forward(mix.right, right);
    for (int band = 0; band < header.bands().count(); band++) {
      separateBand(levels[inBlock], band, inSong && syntax.startBand(levels[inBlock], band));
    }
    for (int stem = 0; stem < stems.length; stem++) {
      Arrays.fill(samples, 0);
      mdct.inverse(stems[stem], samples);
      header.axis(stem).spread(samples, 1, images.get(stem).left, images.get(stem).right);
    }
  }

  private void startBlock(long block) {
    decoder.open(file.block(block));
    levelSyntax.startBlock();
    for (int frame = 0; frame < header.framesIn(block); frame++) {
      levelSyntax.code(decoder, header, levels[frame], null);
    }
    syntax.startBlock(decoder, 0, 0);
  }

  private void separateBand(int[][] frameLevels, int band, boolean indexed) {
    int start = header.bands().start(band);
    int end = header.bands().end(band);
    long used = 0;
    for (int line = start; line < end; line += syntax.patch()) {
      int choice = indexed ? syntax.code(decoder, frameLevels, band, 0) : 0;
      Arrays.fill(choices, line, Math.min(end, line + syntax.patch()), choice);
      used |= 1L << choice;
    }
    for (; used != 0; used &= used - 1) {
      int choice = Long.numberOfTrailingZeros(used);
      inversion.set(frameLevels, band, syntax.stems(choice));
      for (int line = start; line < end; line++) {
        for (int stem = 0; choices[line] == choice && stem < stems.length; stem++) {
          stems[stem][line] = inversion.estimate(stem, left[line], right[line]);
        }
      }
    }
  }
}
