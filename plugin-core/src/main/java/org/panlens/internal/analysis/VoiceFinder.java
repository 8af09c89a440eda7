package org.panlens.internal.analysis;

import java.util.Optional;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.voice.VoiceCue;

/** Tells whether a mix has a voice, and where. */
final class VoiceFinder {
  /** A frame counts as sung if the voice has this share of its power. */
  private static final double SUNG = 0.2;

  /** There is a voice once this share of the recent frames is sung, and enough of them. */
  private static final double PRESENT = 0.15;

  private static final double LEAST_FRAMES = 15;

  private final VoiceCue cue;
  private final Frame mix;
  private final Ballot ballot = new Ballot();
  private final Votes votes = new Votes();
  private double frames;
  private double sung;

  VoiceFinder(Frame mix) {
    this.mix = mix;
    cue = new VoiceCue(mix);
  }

  /** Counts the frame after scaling the past, and returns how much of each bin is voice. */
  float[] add(double keep) {
    cue.listen();
    double left = sum(cue.voice().leftPower());
    double right = sum(cue.voice().rightPower());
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
    return cue.share();
  }

  /** Where it is most often. */
  Optional<Source> voice() {
    boolean present = sung > LEAST_FRAMES && sung > PRESENT * frames;
    return votes.peaks().stream()
        .findFirst()
        .filter(any -> present)
        .map(peak -> new Source(peak.position(), 1));
  }

  private static double sum(float[] powers) {
    double sum = 0;
    for (float power : powers) {
      sum += power;
    }
    return sum;
  }
}
