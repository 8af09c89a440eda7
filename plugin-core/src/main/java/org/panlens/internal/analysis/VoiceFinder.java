package org.panlens.internal.analysis;

import java.util.Optional;
import org.panlens.internal.stems.Stems;
import org.panlens.internal.stft.Frame;

/** Tells whether a mix has a voice, and where. */
final class VoiceFinder {
  /** A frame counts as sung if the voice has this share of its power. */
  private static final double SUNG = 0.2;

  /** There is a voice once this share of the recent frames is sung, and enough of them. */
  private static final double PRESENT = 0.15;

  private static final double LEAST_FRAMES = 15;

  private final Stems stems;
  private final float[] share;
  private final Frame mix;
  private final FrameHistogram ballot = new FrameHistogram();
  private final PositionHistogram votes = new PositionHistogram();
  private double frames;
  private double sung;

  VoiceFinder(Frame mix) {
    this.mix = mix;
    stems = Stems.byNetwork(mix);
    share = new float[mix.format().bins()];
  }

  /** Counts the frame after scaling the past, and returns how much of each bin is voice. */
  float[] add(double keep) {
    stems.split();
    double left = sum(stems.get(0).leftPower());
    double right = sum(stems.get(0).rightPower());
    double whole = sum(mix.leftPower()) + sum(mix.rightPower());
    if (whole > 0) {
      boolean isSung = left + right > SUNG * whole;
      frames = keep * frames + 1;
      sung = keep * sung + (isSung ? 1 : 0);
      ballot.clear();
      if (isSung) {
        ballot.cast(Math.atan(Math.sqrt(right / left)) * 400 / Math.PI - 100, 1);
      }
      votes.add(ballot, keep);
    }
    stems.share(0, stems.all(), share);
    return share;
  }

  /** Where it is most often. */
  Optional<PannedSource> voice() {
    boolean present = sung > LEAST_FRAMES && sung > PRESENT * frames;
    return votes.peaks().stream()
        .findFirst()
        .filter(any -> present)
        .map(peak -> new PannedSource(peak.position(), 1));
  }

  private static double sum(float[] powers) {
    double sum = 0;
    for (float power : powers) {
      sum += power;
    }
    return sum;
  }
}
