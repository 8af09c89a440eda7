package org.panlens.internal.informed.separate;

import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.signal.OverlapWindows;
import org.panlens.internal.stft.Stft;

/** The frames in which a mix is heard. They need not be the side file's, nor at its rate. */
public final class MixFraming {
  private final double sampleRate;
  private final int hop;
  private final Stft stft;
  private final double[] energyBefore;
  private final double centre;

  public MixFraming(double sampleRate, int hop, double[] analysis, double[] synthesis) {
    this.sampleRate = sampleRate;
    this.hop = hop;
    stft = new Stft(analysis, synthesis);
    energyBefore = new double[analysis.length + 1];
    double moment = 0;
    for (int n = 0; n < analysis.length; n++) {
      energyBefore[n + 1] = energyBefore[n] + analysis[n] * analysis[n];
      moment += (n + 0.5) * analysis[n] * analysis[n];
    }
    centre = moment / energyBefore[analysis.length];
  }

  /** The side file's own frames. */
  public static MixFraming of(SideHeader header) {
    int size = 2 * header.hop();
    double[] window =
        header.codec() == SideCodec.PCMV
            ? OverlapWindows.kaiserBesselDerived(size)
            : OverlapWindows.sine(size);
    return new MixFraming(header.sampleRate(), header.hop(), window, window);
  }

  public Stft stft() {
    return stft;
  }

  public int size() {
    return energyBefore.length - 1;
  }

  public int bins() {
    return size() / 2 + 1;
  }

  /** The window's energy: a bin's power for white noise with a variance of 1. */
  public double energy() {
    return energyBefore[size()];
  }

  /** The energy of a part of the window, which may stick out of it. */
  double energy(long from, long to) {
    return Math.max(0, energyBefore[inside(to)] - energyBefore[inside(from)]);
  }

  double sampleRate() {
    return sampleRate;
  }

  int hop() {
    return hop;
  }

  /** Where in the window its energy is centred. */
  double centre() {
    return centre;
  }

  private int inside(long sample) {
    return (int) Math.max(0, Math.min(size(), sample));
  }
}
