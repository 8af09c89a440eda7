package org.panlens.internal.informed.pack;

import org.panlens.internal.informed.entropy.ArithmeticEncoder;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.separate.MixFraming;
import org.panlens.internal.math.Vectors;

/** Sends the spectra of the stems themselves. Alone, that is Gorlow and Marchand's side data. */
final class SpectraEncoder implements BlockEncoder {
  private static final int DEPTH = 40;

  private final MixFraming framing;
  private final BandLevels levels;
  private final float[] re;
  private final float[] im;

  SpectraEncoder(SideHeader header) {
    framing = MixFraming.of(header);
    levels = new BandLevels(header, DEPTH);
    re = new float[framing.bins()];
    im = new float[framing.bins()];
  }

  @Override
  public void take(int frame, float[][] signals) {
    for (int signal = 0; signal < signals.length; signal++) {
      framing.stft().analyse(signals[signal], re, im);
      Vectors.dot(re, im, re, im, re);
      Vectors.affine(re, (float) (1 / framing.energy()), 0, re);
      levels.measure(frame, signal, re);
    }
  }

  @Override
  public byte[] encode(int frames, long budget) {
    return write(frames).finish();
  }

  ArithmeticEncoder write(int frames) {
    ArithmeticEncoder encoder = new ArithmeticEncoder();
    for (int frame = 0; frame < frames; frame++) {
      levels.write(encoder, frame);
    }
    return encoder;
  }

  int[][] levels(int frame) {
    return levels.of(frame);
  }
}
