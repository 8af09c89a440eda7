package org.panlens.internal.informed.pack;

import java.util.Arrays;
import org.panlens.internal.informed.entropy.ArithmeticCoder;
import org.panlens.internal.informed.entropy.ArithmeticEncoder;
import org.panlens.internal.informed.entropy.WaveformSyntax;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.signal.Mdct;
import org.panlens.internal.math.Vectors;

/**
 * Quantises each signal's MDCT as finely as a block's budget allows, and sends the spectra of the
 * error. One step for all lines spends the bits where they remove the most error.
 */
final class WaveformEncoder implements BlockEncoder {
  private static final int DEPTH = 32;

  /** Less than a half: small values are cheaper to send than their error is worth. */
  private static final float ROUNDING = 0.32f;

  /** Steps no finer than this, relative to the stems' levels: about 70 dB under them. */
  private static final int FINEST = -10 * WaveformSyntax.SCALES_PER_OCTAVE;

  private static final int COARSEST = 14 * WaveformSyntax.SCALES_PER_OCTAVE;

  private final SideHeader header;
  private final Mdct mdct;
  private final BandLevels levels;
  private final WaveformSyntax syntax = new WaveformSyntax();
  private final float[][][] lines;
  private final int[] baseScales;
  private final int[] quantised;
  private final float[] error;
  private final float[] sharpness;
  private int coarseness;

  /** With each stem's power over the song: a quiet stem gets finer steps, though not in full. */
  WaveformEncoder(SideHeader header, double[] powers) {
    this.header = header;
    mdct = new Mdct(header.hop());
    levels = new BandLevels(header, DEPTH);
    lines = new float[SideHeader.FRAMES_PER_BLOCK][header.signals()][header.hop()];
    quantised = new int[WaveformSyntax.lines(header)];
    error = new float[header.hop()];
    sharpness = new float[quantised.length];
    for (int line = 0; line < sharpness.length; line++) {
      sharpness[line] = 1 / WaveformSyntax.tilt(line);
    }
    double loudest = Arrays.stream(powers).max().orElseThrow();
    baseScales = new int[header.signals()];
    for (int signal = 0; signal < baseScales.length; signal++) {
      double share = Math.max(1e-4, powers[header.owner(signal)] / loudest);
      baseScales[signal] = WaveformSyntax.scale(Math.sqrt(loudest) * Math.pow(share, 0.35));
    }
  }

  @Override
  public void take(int frame, float[][] signals) {
    for (int signal = 0; signal < signals.length; signal++) {
      mdct.forward(signals[signal], lines[frame][signal]);
    }
  }

  /** Searches from the last block's coarseness for one that fits and nearly fills the budget. */
  @Override
  public byte[] encode(int frames, long budget) {
    int tooFine = FINEST - 1;
    int fits = COARSEST + 1;
    byte[] best = {};
    for (int trial = coarseness; tooFine + 1 < fits; ) {
      byte[] payload = encodeAt(frames, trial);
      if (payload.length <= budget || trial == COARSEST) {
        best = payload;
        fits = trial;
        if (payload.length >= 0.9 * budget) {
          break;
        }
      } else {
        tooFine = trial;
      }
      // Halving the step adds about half to the size.
      double excess = Math.log(payload.length / (0.96 * Math.max(1, budget))) / Math.log(1.5);
      trial += (int) Math.round(excess * WaveformSyntax.SCALES_PER_OCTAVE);
      trial = Math.max(tooFine + 1, Math.min(fits - 1, trial));
    }
    coarseness = fits;
    return best;
  }

  private byte[] encodeAt(int frames, int coarseness) {
    int[] scales =
        Arrays.stream(baseScales)
            .map(base -> Math.max(0, Math.min(WaveformSyntax.COARSEST_SCALE, base + coarseness)))
            .toArray();
    ArithmeticEncoder encoder = new ArithmeticEncoder();
    syntax.startBlock(encoder, header, scales);
    for (int frame = 0; frame < frames; frame++) {
      for (int signal = 0; signal < header.signals(); signal++) {
        float[] exact = lines[frame][signal];
        quantise(exact, 1 / WaveformSyntax.step(scales[signal]));
        syntax.code(encoder, header, signal, quantised);
        Arrays.fill(error, quantised.length, error.length, 0);
        syntax.restore(signal, quantised, quantised.length, -1, error);
        Vectors.add(error, exact, error);
        Vectors.multiply(error, error, error);
        levels.measure(frame, signal, error);
      }
      levels.write(encoder, frame);
    }
    return encoder.finish();
  }

  private void quantise(float[] exact, float perStep) {
    for (int line = 0; line < quantised.length; line++) {
      float steps = exact[line] * perStep * sharpness[line];
      quantised[line] =
          Math.abs(steps) < 1 - ROUNDING
              ? 0
              : (int)
                  Math.copySign(
                      Math.min(ArithmeticCoder.LARGEST_NUMBER, Math.abs(steps) + ROUNDING), steps);
    }
  }
}
