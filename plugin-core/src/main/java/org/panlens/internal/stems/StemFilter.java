package org.panlens.internal.stems;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;

/**
 * Makes stems of a mix, by each band's 2x2 filter from the mix's mid and side to a stem's. Unlike a
 * mask, that can cancel a guitar which shares the band. The lowest bins also get their {@link
 * LowTaps}.
 *
 * <p>A filter has four terms: mid to mid, side to mid, mid to side and side to side. Under {@code
 * live} two more are the imaginary parts of the first and the last, as only the end of a frame is
 * heard, where a filter must be one-sided.
 */
final class StemFilter {
  private static final int REAL_TERMS = 4;

  private final StemBands bands;

  /** By term, stem and band. */
  private final float[][][] filters;

  /** By part (real, imaginary), stem, and tap and bin. */
  private final float[][][] tapWeights;

  private final MidSide stem;
  private final float[] ofBands = new float[StemBands.COUNT];
  private final float[] gain;
  private final float[] otherGain;
  private final float[] weightsRe;
  private final float[] weightsIm;

  /** For the outputs of networks like this one. */
  StemFilter(FrameFormat format, StemBands bands, StemNetwork network) {
    this.bands = bands;
    int terms = network.filters.capacity() / Stems.COUNT / StemBands.COUNT;
    int taps = LowTaps.COUNT * network.lowBins();
    filters = new float[terms][Stems.COUNT][StemBands.COUNT];
    tapWeights = new float[2][Stems.COUNT][taps];
    stem = new MidSide(format.bins());
    gain = new float[format.bins()];
    otherGain = new float[format.bins()];
    weightsRe = new float[taps];
    weightsIm = new float[taps];
  }

  /** Keeps what the network has just worked out. */
  void take(StemNetwork network) {
    FloatBuffer ofNetwork = network.filters.rewind();
    for (int each = 0; each < Stems.COUNT; each++) {
      for (float[][] term : filters) {
        ofNetwork.get(term[each]);
      }
    }
    ofNetwork = network.tapWeights.rewind();
    for (float[][] part : tapWeights) {
      for (float[] weights : part) {
        ofNetwork.get(weights);
      }
    }
  }

  /** Filters are linear, so a set's sum takes no more work than one stem. */
  void apply(int set, MidSide mix, LowTaps taps, Spectrum out) {
    spread(0, set, gain);
    spread(1, set, otherGain);
    Vectors.dot(gain, otherGain, mix.midRe, mix.sideRe, stem.midRe);
    Vectors.dot(gain, otherGain, mix.midIm, mix.sideIm, stem.midIm);
    spread(2, set, gain);
    spread(3, set, otherGain);
    Vectors.dot(gain, otherGain, mix.midRe, mix.sideRe, stem.sideRe);
    Vectors.dot(gain, otherGain, mix.midIm, mix.sideIm, stem.sideIm);
    if (filters.length > REAL_TERMS) {
      addImaginary(REAL_TERMS, set, mix.midRe, mix.midIm, stem.midRe, stem.midIm);
      addImaginary(REAL_TERMS + 1, set, mix.sideRe, mix.sideIm, stem.sideRe, stem.sideIm);
    }
    sum(tapWeights[0], set, weightsRe);
    sum(tapWeights[1], set, weightsIm);
    taps.addWeighted(weightsRe, weightsIm, stem);
    MidSide.sumAndDifference(stem.midRe, stem.sideRe, 0.5f, out.leftRe, out.rightRe);
    MidSide.sumAndDifference(stem.midIm, stem.sideIm, 0.5f, out.leftIm, out.rightIm);
  }

  private void addImaginary(int term, int set, float[] re, float[] im, float[] toRe, float[] toIm) {
    spread(term, set, gain);
    Vectors.addProduct(gain, re, toIm);
    Vectors.affine(gain, -1, 0, gain);
    Vectors.addProduct(gain, im, toRe);
  }

  private void spread(int term, int set, float[] ofBins) {
    sum(filters[term], set, ofBands);
    bands.spread(ofBands, ofBins);
  }

  private static void sum(float[][] byStem, int set, float[] sum) {
    Arrays.fill(sum, 0);
    for (int each = 0; each < Stems.COUNT; each++) {
      if (Stems.contains(set, each)) {
        Vectors.add(sum, byStem[each], sum);
      }
    }
  }
}
