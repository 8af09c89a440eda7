package org.panlens.internal.informed.separate;

import java.util.Arrays;
import org.panlens.internal.informed.format.BandLayout;
import org.panlens.internal.informed.format.BlockSource;
import org.panlens.internal.informed.format.MixingAxis;
import org.panlens.internal.informed.format.SideHeader;

/** The side file's spectra at a moment between its frames, as powers of the mix's bins. */
final class SpectralEnvelopes {
  private final SeekingDecoder decoder;
  private final MixFraming framing;
  private final int[] edges = new int[BandLayout.MOST + 1];
  private final double[][] powers = new double[SideHeader.MOST_SIGNALS][BandLayout.MOST];
  private final double[] totals = new double[BandLayout.MOST];
  private int bands;

  SpectralEnvelopes(SeekingDecoder decoder, MixFraming framing) {
    this.decoder = decoder;
    this.framing = framing;
  }

  /** Gives each bin to the band that it lies in, and any beyond the file's Nyquist to the last. */
  void restart(SideHeader header) {
    bands = header.bands().count();
    double binsPerLine =
        header.sampleRate() / framing.sampleRate() * framing.size() / (2.0 * header.hop());
    for (int band = 1; band < bands; band++) {
      double edge = Math.ceil((header.bands().start(band) - 0.5) * binsPerLine);
      edges[band] = (int) Math.min(framing.bins(), edge);
    }
    edges[bands] = framing.bins();
  }

  /**
   * Moves to a moment of the song, in the mix's samples.
   *
   * @param energy how much of the window's energy lies on the song
   */
  void moveTo(BlockSource file, double position, double energy) {
    SideHeader header = file.header();
    double rateRatio = header.sampleRate() / framing.sampleRate();
    double frame = position * rateRatio / header.hop();
    long earlier = (long) Math.floor(frame);
    double progress = frame - (double) earlier;
    int[][] from = decoder.levels(file, earlier);
    int[][] to = decoder.levels(file, earlier + 1);
    Arrays.fill(totals, 0);
    for (int signal = 0; signal < header.signals(); signal++) {
      MixingAxis axis = header.axis(signal);
      double reach = axis.left() * axis.left() + axis.right() * axis.right();
      for (int band = 0; band < bands; band++) {
        // Blending fourth roots keeps an onset out of the frame before better than powers do.
        double root =
            (1 - progress) * Math.sqrt(Math.sqrt(header.density(from[signal][band])))
                + progress * Math.sqrt(Math.sqrt(header.density(to[signal][band])));
        powers[signal][band] = root * root * root * root * energy / rateRatio;
        totals[band] += reach * powers[signal][band] * bins(band);
      }
    }
  }

  int bands() {
    return bands;
  }

  int start(int band) {
    return edges[band];
  }

  int end(int band) {
    return edges[band + 1];
  }

  int bins(int band) {
    return end(band) - start(band);
  }

  /** In each bin of the band. */
  double power(int signal, int band) {
    return powers[signal][band];
  }

  /** Over all the band's bins, both channels and every signal. */
  double total(int band) {
    return totals[band];
  }
}
