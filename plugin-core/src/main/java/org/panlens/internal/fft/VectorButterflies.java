package org.panlens.internal.fft;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link PlainButterflies}, line for line, through the Vector API. A vector that is passed to a
 * method of ours may be boxed, so none is. From about 55 operations in one method on, as a radix-4
 * butterfly has, JDK 17 stops inlining and boxes them too.
 */
final class VectorButterflies implements Butterflies {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() >= 8
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final VectorShuffle<Float> REVERSED =
      VectorShuffle.fromOp(SPECIES, lane -> LANES - 1 - lane);

  @Override
  public void four(float[] re, float[] im, int at, int apart, int count, float[] turns, int turn) {
    FloatVector cos1 = FloatVector.broadcast(SPECIES, turns[turn]);
    FloatVector sin1 = FloatVector.broadcast(SPECIES, turns[turn + 1]);
    FloatVector cos3 = FloatVector.broadcast(SPECIES, turns[turn + 2]);
    FloatVector sin3 = FloatVector.broadcast(SPECIES, turns[turn + 3]);
    for (int a = at; a < at + count; a += LANES) {
      int b = a + apart;
      int c = a + 2 * apart;
      int d = a + 3 * apart;
      FloatVector reA = FloatVector.fromArray(SPECIES, re, a);
      FloatVector imA = FloatVector.fromArray(SPECIES, im, a);
      FloatVector reB = FloatVector.fromArray(SPECIES, re, b);
      FloatVector imB = FloatVector.fromArray(SPECIES, im, b);
      FloatVector reC = FloatVector.fromArray(SPECIES, re, c);
      FloatVector imC = FloatVector.fromArray(SPECIES, im, c);
      FloatVector reD = FloatVector.fromArray(SPECIES, re, d);
      FloatVector imD = FloatVector.fromArray(SPECIES, im, d);
      FloatVector alongRe = reA.sub(reC);
      FloatVector alongIm = imA.sub(imC);
      FloatVector acrossRe = imB.sub(imD);
      FloatVector acrossIm = reD.sub(reB);
      reA.add(reC).intoArray(re, a);
      imA.add(imC).intoArray(im, a);
      reB.add(reD).intoArray(re, b);
      imB.add(imD).intoArray(im, b);
      FloatVector x = alongRe.add(acrossRe);
      FloatVector y = alongIm.add(acrossIm);
      x.mul(cos1).sub(y.mul(sin1)).intoArray(re, c);
      x.mul(sin1).add(y.mul(cos1)).intoArray(im, c);
      x = alongRe.sub(acrossRe);
      y = alongIm.sub(acrossIm);
      x.mul(cos3).sub(y.mul(sin3)).intoArray(re, d);
      x.mul(sin3).add(y.mul(cos3)).intoArray(im, d);
    }
  }

  @Override
  public void two(float[] values, int at, int apart, int count) {
    for (int a = at; a < at + count; a += LANES) {
      FloatVector first = FloatVector.fromArray(SPECIES, values, a);
      FloatVector second = FloatVector.fromArray(SPECIES, values, a + apart);
      first.add(second).intoArray(values, a);
      first.sub(second).intoArray(values, a + apart);
    }
  }

  @Override
  public void untangle(float[] re, float[] im, float[] cos, float[] sin) {
    for (int low = 0; low < cos.length; low += LANES) {
      int high = 2 * cos.length - low - (LANES - 1);
      FloatVector lowRe = FloatVector.fromArray(SPECIES, re, low);
      FloatVector lowIm = FloatVector.fromArray(SPECIES, im, low);
      FloatVector highRe = FloatVector.fromArray(SPECIES, re, high).rearrange(REVERSED);
      FloatVector highIm = FloatVector.fromArray(SPECIES, im, high).rearrange(REVERSED);
      FloatVector c = FloatVector.fromArray(SPECIES, cos, low);
      FloatVector s = FloatVector.fromArray(SPECIES, sin, low);
      FloatVector evenRe = lowRe.add(highRe);
      FloatVector evenIm = lowIm.sub(highIm);
      FloatVector x = lowRe.sub(highRe);
      FloatVector y = lowIm.add(highIm);
      FloatVector oddRe = x.mul(c).sub(y.mul(s));
      FloatVector oddIm = x.mul(s).add(y.mul(c));
      evenRe.add(oddRe).intoArray(re, low);
      oddIm.add(evenIm).intoArray(im, low);
      evenRe.sub(oddRe).rearrange(REVERSED).intoArray(re, high);
      oddIm.sub(evenIm).rearrange(REVERSED).intoArray(im, high);
    }
  }
}
