package org.panlens.internal.voice;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Latency;

/**
 * Each band's 2x2 filter from the mix's mid and side to the voice's. Unlike a mask, it can cancel a
 * guitar that shares the band.
 *
 * <p>It has four terms: mid to mid, side to mid, mid to side and side to side. Four more are their
 * imaginary parts, which only {@code live} has: it hears the end of a frame, where a filter must be
 * one-sided.
 */
final class VoiceFilter {
  private static final int MID_TO_SIDE = 2;

  private final VoiceBands bands;
  private final int terms;
  private final MidSide mix;
  private final MidSide voice;
  private final float[] ofBands = new float[VoiceBands.COUNT];
  private final float[] gain;

  VoiceFilter(FrameFormat format, VoiceBands bands) {
    this.bands = bands;
    terms = format.latency() == Latency.LIVE ? 8 : 4;
    mix = new MidSide(format.bins());
    voice = new MidSide(format.bins());
    gain = new float[format.bins()];
  }

  void apply(FloatBuffer filters, Spectrum in, Spectrum out) {
    mix.set(in, 1);
    Arrays.fill(voice.midRe, 0);
    Arrays.fill(voice.midIm, 0);
    Arrays.fill(voice.sideRe, 0);
    Arrays.fill(voice.sideIm, 0);
    for (int term = 0; term < terms; term++) {
      filters.get(term * ofBands.length, ofBands);
      bands.spread(ofBands, gain);
      add(term);
    }
    MidSide.sumAndDifference(voice.midRe, voice.sideRe, 0.5f, out.leftRe, out.rightRe);
    MidSide.sumAndDifference(voice.midIm, voice.sideIm, 0.5f, out.leftIm, out.rightIm);
  }

  private void add(int term) {
    boolean fromMid = term % 2 == 0;
    boolean toMid = term % 4 < MID_TO_SIDE;
    float[] re = fromMid ? mix.midRe : mix.sideRe;
    float[] im = fromMid ? mix.midIm : mix.sideIm;
    float[] toRe = toMid ? voice.midRe : voice.sideRe;
    float[] toIm = toMid ? voice.midIm : voice.sideIm;
    if (term < 4) {
      Vectors.addProduct(gain, re, toRe);
      Vectors.addProduct(gain, im, toIm);
    } else {
      Vectors.addProduct(gain, re, toIm);
      Vectors.affine(gain, -1, 0, gain);
      Vectors.addProduct(gain, im, toRe);
    }
  }
}
