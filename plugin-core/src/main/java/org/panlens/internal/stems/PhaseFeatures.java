package org.panlens.internal.stems;

import static org.panlens.internal.math.Functions.TINY;
import static org.panlens.internal.math.Functions.sqrt;
import static org.panlens.internal.stems.BandFeatures.FLOOR;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;

/**
 * What a band's phases tell. A voice never holds its pitch quite still, as an instrument does, and
 * all its harmonics move together.
 */
final class PhaseFeatures {
  /**
   * The cosine and the sine of the change in a band's phase advance, from one frame to the next.
   */
  final float[] steadiness = new float[StemBands.COUNT];

  final float[] bend = new float[StemBands.COUNT];

  /** Those of the phase from one bin to the next, which says when in the frame the sound lies. */
  final float[] pairing = new float[StemBands.COUNT];

  final float[] lateness = new float[StemBands.COUNT];

  private final StemBands bands;
  private final MidSide before;
  private final MidSide above;
  private final float[] advanceRe;
  private final float[] advanceIm;
  private final float[] re;
  private final float[] im;
  private final float[] size;
  private final float[] scratch;
  private final float[] total = new float[StemBands.COUNT];
  private boolean started;

  PhaseFeatures(StemBands bands) {
    this.bands = bands;
    int bins = bands.bins();
    before = new MidSide(bins);
    above = new MidSide(bins);
    advanceRe = new float[bins];
    advanceIm = new float[bins];
    re = new float[bins];
    im = new float[bins];
    size = new float[bins];
    scratch = new float[bins];
  }

  void reset() {
    started = false;
    Arrays.fill(advanceRe, 0);
    Arrays.fill(advanceIm, 0);
    Arrays.fill(steadiness, 0);
    Arrays.fill(bend, 0);
  }

  /** The spectrum is scaled so that its mean band has a power of 1. */
  void listen(MidSide now, float[] power) {
    if (started) {
      followTime(now);
    }
    started = true;
    before.copy(now, 0);
    followFrequency(now, power);
  }

  private void followTime(MidSide now) {
    now.against(before, re, im, scratch);
    magnitude(re, im, size);
    gatherTotal(size);
    Vectors.dot(re, im, advanceRe, advanceIm, scratch);
    gatherShare(scratch, steadiness);
    Vectors.determinant(advanceRe, advanceIm, re, im, scratch);
    gatherShare(scratch, bend);
    share(re, size, advanceRe);
    share(im, size, advanceIm);
  }

  private void followFrequency(MidSide now, float[] power) {
    int last = size.length - 1;
    above.copy(now, 1);
    now.against(above, re, im, scratch);
    System.arraycopy(power, 1, size, 0, last);
    Vectors.add(power, size, size);
    Vectors.affine(size, 0.5f, 0, size);
    size[last] = 0;
    gatherTotal(withPairBelow(size));
    gatherShare(withPairBelow(re), pairing);
    gatherShare(withPairBelow(im), lateness);
  }

  private float[] withPairBelow(float[] pairs) {
    System.arraycopy(pairs, 0, scratch, 1, pairs.length - 1);
    scratch[0] = 0;
    Vectors.add(scratch, pairs, scratch);
    return scratch;
  }

  private void gatherTotal(float[] ofBins) {
    bands.gather(ofBins, total);
  }

  private void gatherShare(float[] ofBins, float[] out) {
    bands.gather(ofBins, out);
    share(out, total, out);
  }

  private static void share(float[] part, float[] whole, float[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = part[k] / (whole[k] + FLOOR);
    }
  }

  /** The square of an empty bin's product would be denormal, and slow. */
  private static void magnitude(float[] re, float[] im, float[] out) {
    for (int k = 0; k < out.length; k++) {
      float x = Math.abs(re[k]) + TINY;
      float y = Math.abs(im[k]) + TINY;
      out[k] = sqrt(x * x + y * y);
    }
  }
}
