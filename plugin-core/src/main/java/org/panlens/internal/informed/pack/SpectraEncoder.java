package org.panlens.internal.informed.pack;

import org.panlens.internal.informed.entropy.Encoder;
import org.panlens.internal.informed.format.Header;
import org.panlens.internal.informed.separate.Listener;
import org.panlens.internal.math.Vectors;

/** Sends the spectra of the stems themselves. Alone, that is Gorlow and Marchand's side data. */
final class SpectraEncoder implements BlockEncoder {
  private static final int DEPTH = 40;

  private final Listener listener;
  private final Levels levels;
  private final float[] re;
  private final float[] im;

  SpectraEncoder(Header header) {
    listener = Listener.of(header);
    levels = new Levels(header, DEPTH);
    re = new float[listener.bins()];
    im = new float[listener.bins()];
  }

  @Override
  public void take(int frame, float[][] signals) {
    for (int signal = 0; signal < signals.length; signal++) {
      listener.stft().analyse(signals[signal], re, im);
      Vectors.dot(re, im, re, im, re);
      Vectors.affine(re, (float) (1 / listener.energy()), 0, re);
      levels.measure(frame, signal, re);
    }
  }

  @Override
  public byte[] encode(int frames, long budget) {
    return write(frames).finish();
  }

  Encoder write(int frames) {
    Encoder encoder = new Encoder();
    for (int frame = 0; frame < frames; frame++) {
      levels.write(encoder, frame);
    }
    return encoder;
  }

  int[][] levels(int frame) {
    return levels.of(frame);
  }
}
