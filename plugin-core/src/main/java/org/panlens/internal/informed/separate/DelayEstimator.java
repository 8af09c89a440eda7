package org.panlens.internal.informed.separate;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;
import org.panlens.internal.fft.ReferenceFft;
import org.panlens.internal.stft.Spectrum;

/**
 * Finds by how many samples a mix is late, as after an MP3 decoder or an offset typed in seconds.
 * Waveforms are of use only in their exact place.
 */
final class DelayEstimator {
  private static final double LEAST_COHERENCE = 0.55;
  private static final double CLEARLY_BETTER = 1.05;

  private final FloatFFT_1D fft;
  private final float[] correlation;

  DelayEstimator(int size) {
    fft = ReferenceFft.of(size);
    correlation = new float[size];
  }

  /** The lag at which the coherence peaks, or 0 if none is both convincing and better. */
  int lag(Spectrum mix, Spectrum coded, SpectralEnvelopes envelopes, BandComparison comparison) {
    int size = correlation.length;
    Arrays.fill(correlation, 0);
    for (int band = 0; band < envelopes.bands(); band++) {
      double weight = comparison.weight(band);
      for (int k = Math.max(1, envelopes.start(band));
          k < Math.min(size / 2, envelopes.end(band));
          k++) {
        float re =
            mix.leftRe[k] * coded.leftRe[k]
                + mix.leftIm[k] * coded.leftIm[k]
                + mix.rightRe[k] * coded.rightRe[k]
                + mix.rightIm[k] * coded.rightIm[k];
        float im =
            mix.leftIm[k] * coded.leftRe[k]
                - mix.leftRe[k] * coded.leftIm[k]
                + mix.rightIm[k] * coded.rightRe[k]
                - mix.rightRe[k] * coded.rightIm[k];
        correlation[2 * k] = (float) (weight * re);
        correlation[2 * k + 1] = (float) (weight * im);
      }
    }
    fft.realInverse(correlation, false);
    int best = 0;
    double peak = Math.max(LEAST_COHERENCE, CLEARLY_BETTER * Math.abs(correlation[0]));
    for (int lag = -size / 3; lag <= size / 3; lag++) {
      float value = Math.abs(correlation[Math.floorMod(lag, size)]);
      if (value > peak) {
        peak = value;
        best = lag;
      }
    }
    return best;
  }
}
