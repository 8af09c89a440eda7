package org.panlens.internal.fft;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link PlainButterflies}, line for line, through the Vector API. A vector that is passed to a
 * method of ours may be boxed, so none is. Nor is any rearranged: on JDK 17 that allocates.
 */
final class VectorButterflies implements Butterflies {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() >= 8
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void four(float[] re, float[] im, int at, int apart, int count, float[] turns, int turn) {
    FloatVector cos2 = FloatVector.broadcast(SPECIES, turns[turn]);
    FloatVector sin2 = FloatVector.broadcast(SPECIES, turns[turn + 1]);
    FloatVector cos1 = FloatVector.broadcast(SPECIES, turns[turn + 2]);
    FloatVector sin1 = FloatVector.broadcast(SPECIES, turns[turn + 3]);
    FloatVector cos3 = FloatVector.broadcast(SPECIES, turns[turn + 4]);
    FloatVector sin3 = FloatVector.broadcast(SPECIES, turns[turn + 5]);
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
      FloatVector evenRe = reA.add(reC);
      FloatVector evenIm = imA.add(imC);
      FloatVector oddRe = reB.add(reD);
      FloatVector oddIm = imB.add(imD);
      FloatVector alongRe = reA.sub(reC);
      FloatVector alongIm = imA.sub(imC);
      FloatVector acrossRe = imB.sub(imD);
      FloatVector acrossIm = reD.sub(reB);
      evenRe.add(oddRe).intoArray(re, a);
      evenIm.add(oddIm).intoArray(im, a);
      FloatVector x = evenRe.sub(oddRe);
      FloatVector y = evenIm.sub(oddIm);
      x.mul(cos2).sub(y.mul(sin2)).intoArray(re, b);
      x.mul(sin2).add(y.mul(cos2)).intoArray(im, b);
      x = alongRe.add(acrossRe);
      y = alongIm.add(acrossIm);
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
}
