package org.panlens.internal.informed.separate;

import org.panlens.internal.informed.format.SideHeader;

/**
 * Decides whether a mix is the one that a side file was made for, at any level. Coded waveforms
 * settle that by their coherence with the mix; where there are none, {@link BandDifferences} do.
 *
 * <p>Each frame scores from 0 to 1. One outstanding frame is a match at once, so that a solo is
 * right from the first note. Anything else has to move a running mean, so that no onset or pause
 * can make the sound drop out.
 */
final class MixMatcher {
  /** With fewer coded bins than this, chance alone can make waveforms cohere. */
  static final double ENOUGH_CODED_BINS = 24;

  private static final double CERTAIN_COHERENCE = 0.72;

  /** A fragment of a window coheres by chance more easily. */
  private static final double CERTAIN_IN_A_FRAGMENT = 0.96;

  private static final double CERTAIN_SIMILARITY = 0.85;
  private static final double ACCEPT = 0.77;
  private static final double NEUTRAL = 0.68;
  private static final double REJECT = 0.55;
  private static final double MEMORY_SECONDS = 0.15;

  /** A shorter stretch of sound has so smooth a spectrum that it is like any other. */
  private static final double LEAST_CLEAR = 0.45;

  /** The density of 16-bit dither in two channels, and a little more. */
  private static final double DITHER = 1e-9;

  private final SpectralEnvelopes envelopes;
  private final BandComparison comparison;
  private final BandDifferences differences;
  private final double smoothing;
  private final int hopsPerWindow;
  private MatchState state = MatchState.UNDECIDED;
  private double meanScore = NEUTRAL;
  private boolean hearsSound;
  private int unexpected;

  MixMatcher(MixFraming framing, SpectralEnvelopes envelopes, BandComparison comparison) {
    this.envelopes = envelopes;
    this.comparison = comparison;
    differences = new BandDifferences(framing);
    hopsPerWindow = framing.size() / framing.hop();
    smoothing = Math.exp(-framing.hop() / framing.sampleRate() / MEMORY_SECONDS);
  }

  void reset() {
    state = MatchState.UNDECIDED;
    meanScore = NEUTRAL;
    unexpected = 0;
  }

  MatchState state() {
    return state;
  }

  boolean hearsSound() {
    return hearsSound;
  }

  /**
   * Weighs the frame just compared.
   *
   * @param clear the share of its window that lies in the song and after any jump. Under 1 the
   *     frame may fail unfairly, so only its success counts; at 0, nothing does.
   */
  void update(SideHeader header, double clear) {
    differences.measure(header, envelopes, comparison);
    boolean expectsSound = differences.loudestExpected() > DITHER;
    // A song may be turned far down, and a pause in it may have gained a little noise.
    hearsSound = differences.loudestHeard() > (expectsSound ? 1e-5 : 100) * DITHER;
    // Sound in a pause may be only the edge of the window reaching a note, until it outlasts one.
    unexpected = hearsSound && !expectsSound ? Math.min(unexpected + 1, hopsPerWindow) : 0;
    if (!hearsSound || (unexpected > 0 && unexpected < hopsPerWindow)) {
      return;
    }
    double score;
    boolean certain;
    if (comparison.codedBins() >= ENOUGH_CODED_BINS) {
      // Other songs reach a coherence of 0.1 and a similarity of 0.3: the root puts both on a
      // scale.
      score = Math.sqrt(Math.min(1, comparison.coherence()));
      double shortfall = Math.max(0, 1 - clear / LEAST_CLEAR);
      double threshold =
          CERTAIN_COHERENCE + shortfall * (CERTAIN_IN_A_FRAGMENT - CERTAIN_COHERENCE);
      certain =
          comparison.coherence() > threshold && comparison.codedBins() >= 2 * ENOUGH_CODED_BINS;
    } else {
      score = expectsSound && clear >= LEAST_CLEAR ? differences.similarity() : 0;
      certain = score > CERTAIN_SIMILARITY && state == MatchState.UNDECIDED;
    }
    if (certain && clear > 0) {
      meanScore = Math.max(meanScore, score);
    }
    if (clear == 1 || (clear >= LEAST_CLEAR && score > meanScore)) {
      meanScore = smoothing * meanScore + (1 - smoothing) * score;
    }
    state =
        meanScore > ACCEPT ? MatchState.MATCH : meanScore < REJECT ? MatchState.MISMATCH : state;
  }
}
