package org.panlens.internal.informed.pack;

import java.util.Arrays;
import java.util.List;
import org.panlens.internal.informed.entropy.ArithmeticEncoder;
import org.panlens.internal.informed.entropy.IndexSyntax;
import org.panlens.internal.informed.format.BandLayout;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.separate.LocalInversion;
import org.panlens.internal.informed.signal.Mdct;

/**
 * Sends the spectra, and for each patch the dominant stems. Where Parvaix and Girin name the two
 * strongest, it names those whose inversion truly leaves the least error.
 */
final class IndexEncoder implements BlockEncoder {
  /**
   * A way to spend bits on a block.
   *
   * @param depth how far under the block's loudest band, in decibels, bands still get an index
   */
  private record Fineness(int patchLog, int depth) {}

  /** The finest first. Quiet bands give up their index before the patches grow. */
  private static final List<Fineness> QUALITIES =
      List.of(
          new Fineness(0, 80),
          new Fineness(0, 65),
          new Fineness(0, 55),
          new Fineness(0, 45),
          new Fineness(1, 45),
          new Fineness(2, 45),
          new Fineness(3, 40),
          new Fineness(3, 25),
          new Fineness(3, -1000));

  /** A band no louder than the mark is not worth an index. */
  private static final double QUIETEST = 1e-8;

  private final SideHeader header;
  private final SpectraEncoder spectra;
  private final IndexSyntax syntax;
  private final LocalInversion inversion;
  private final Mdct mdct;
  private final float[][][] lines;
  private final float[] left;
  private final float[] right;
  private final double[] leastErrors;
  private final int[] bestChoices;
  private int quality;

  IndexEncoder(SideHeader header) {
    this.header = header;
    spectra = new SpectraEncoder(header);
    syntax = new IndexSyntax(header);
    inversion = new LocalInversion(header);
    mdct = new Mdct(header.hop());
    lines = new float[SideHeader.FRAMES_PER_BLOCK][header.signals()][header.hop()];
    left = new float[header.hop()];
    right = new float[header.hop()];
    leastErrors = new double[header.hop()];
    bestChoices = new int[header.hop()];
  }

  @Override
  public void take(int frame, float[][] signals) {
    spectra.take(frame, signals);
    for (int stem = 0; stem < signals.length; stem++) {
      mdct.forward(signals[stem], lines[frame][stem]);
    }
  }

  @Override
  public byte[] encode(int frames, long budget) {
    byte[] payload = encodeAt(frames, QUALITIES.get(quality));
    while (payload.length > budget && quality < QUALITIES.size() - 1) {
      payload = encodeAt(frames, QUALITIES.get(++quality));
    }
    // What is left over adds to the next block's budget.
    for (long spare = budget; spare > 1.25 * payload.length && quality > 0; spare /= 2) {
      quality--;
    }
    return payload;
  }

  private byte[] encodeAt(int frames, Fineness fineness) {
    ArithmeticEncoder encoder = spectra.write(frames);
    int loudest = 0;
    for (int frame = 0; frame < frames; frame++) {
      for (int[] stem : spectra.levels(frame)) {
        loudest = Math.max(loudest, Arrays.stream(stem).max().orElseThrow());
      }
    }
    int floor = Math.max(header.level(QUIETEST), loudest - fineness.depth() / header.levelStep());
    syntax.startBlock(encoder, fineness.patchLog(), Math.min(IndexSyntax.NO_INDEX, floor));
    for (int frame = 0; frame < frames; frame++) {
      writeFrame(encoder, spectra.levels(frame), lines[frame]);
    }
    return encoder.finish();
  }

  private void writeFrame(ArithmeticEncoder encoder, int[][] levels, float[][] stems) {
    Arrays.fill(left, 0);
    Arrays.fill(right, 0);
    for (int stem = 0; stem < stems.length; stem++) {
      header.axis(stem).spread(stems[stem], 1, left, right);
    }
    BandLayout bands = header.bands();
    for (int band = 0; band < bands.count(); band++) {
      if (syntax.startBand(levels, band)) {
        choose(levels, band, stems);
        for (int start = bands.start(band); start < bands.end(band); start += syntax.patch()) {
          syntax.code(encoder, levels, band, bestChoices[start]);
        }
      }
    }
  }

  private void choose(int[][] levels, int band, float[][] stems) {
    int end = header.bands().end(band);
    // The paper's method has no spectra to fall back on.
    int first = header.codec() == SideCodec.INDEX ? 1 : 0;
    for (int choice = first; choice < syntax.choices(); choice++) {
      inversion.set(levels, band, syntax.stems(choice));
      for (int start = header.bands().start(band); start < end; start += syntax.patch()) {
        double error = error(stems, start, Math.min(end, start + syntax.patch()));
        if (choice == first || error < leastErrors[start]) {
          leastErrors[start] = error;
          bestChoices[start] = choice;
        }
      }
    }
  }

  private double error(float[][] stems, int from, int to) {
    float sum = 0;
    for (int line = from; line < to; line++) {
      for (int stem = 0; stem < stems.length; stem++) {
        float miss = inversion.estimate(stem, left[line], right[line]) - stems[stem][line];
        sum += miss * miss;
      }
    }
    return sum;
  }
}
