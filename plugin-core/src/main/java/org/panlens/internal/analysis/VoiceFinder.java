package org.panlens.internal.analysis;

import java.util.Optional;
import org.panlens.internal.stems.StemLevels;

/** Tells whether a mix has a voice, and where. */
final class VoiceFinder {
  private static final int VOICE = 0;

  /** A frame counts as sung if the voice has this share of its power. */
  private static final double SUNG = 0.2;

  /** There is a voice once this share of the recent frames is sung, and enough of them. */
  private static final double PRESENT = 0.15;

  private static final double LEAST_FRAMES = 15;

  private final FrameHistogram frame = new FrameHistogram();
  private final PositionHistogram positions = new PositionHistogram();
  private double frames;
  private double sung;

  /** Counts a frame, in a running sum in which the past keeps this weight. */
  void add(StemLevels stems, double keep) {
    double left = stems.power(VOICE, 0);
    double right = stems.power(VOICE, 1);
    double whole = 0;
    for (float power : stems.powers()) {
      whole += power;
    }
    if (whole > 0) {
      boolean isSung = left + right > SUNG * whole;
      frames = keep * frames + 1;
      sung = keep * sung + (isSung ? 1 : 0);
      frame.clear();
      if (isSung) {
        frame.add(PanSpectrum.positionOf(left, right), 1);
      }
      positions.add(frame, keep);
    }
  }

  /** Where it is most often. */
  Optional<PannedSource> voice() {
    boolean present = sung > LEAST_FRAMES && sung > PRESENT * frames;
    return positions.peaks().stream()
        .findFirst()
        .filter(any -> present)
        .map(peak -> new PannedSource(peak.position(), 1));
  }
}
