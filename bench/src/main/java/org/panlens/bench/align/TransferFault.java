package org.panlens.bench.align;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;
import org.panlens.bench.song.Clip;
import org.panlens.internal.align.Misalignment;
import org.panlens.internal.fft.ReferenceFft;
import org.panlens.internal.math.Vectors;

/** A fault of a transfer: the right channel late by some samples, and perhaps inverted. */
record TransferFault(double samples, boolean inverted) {
  String name() {
    return samples + " samples" + (inverted ? ", inverted" : "");
  }

  /** By one transform of the whole channel, which shares nothing with the product's way. */
  Clip on(Clip clean) {
    Clip faulty = clean.slice(0, clean.length());
    float[] channel = samples < 0 ? faulty.left : faulty.right;
    float[] packed = Arrays.copyOf(channel, 2 * Integer.highestOneBit(channel.length + 1000));
    FloatFFT_1D fft = ReferenceFft.of(packed.length);
    fft.realForward(packed);
    for (int at = 2; at < packed.length; at += 2) {
      double angle = -Math.PI * at * Math.abs(samples) / packed.length;
      double re = packed[at] * Math.cos(angle) - packed[at + 1] * Math.sin(angle);
      packed[at + 1] = (float) (packed[at + 1] * Math.cos(angle) + packed[at] * Math.sin(angle));
      packed[at] = (float) re;
    }
    fft.realInverse(packed, true);
    System.arraycopy(packed, 0, channel, 0, channel.length);
    Vectors.affine(faulty.right, inverted ? -1 : 1, 0, faulty.right);
    return faulty;
  }

  boolean is(Misalignment found, int sampleRate) {
    return found.isNear(new Misalignment(1000 * samples / sampleRate, inverted));
  }
}
