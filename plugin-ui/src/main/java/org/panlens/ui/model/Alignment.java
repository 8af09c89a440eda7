package org.panlens.ui.model;

import java.util.Optional;
import org.panlens.internal.align.Misalignment;
import org.panlens.param.Parameters;
import org.panlens.param.Settings;
import org.panlens.ui.display.Monitor;

/** A late or inverted channel in the input, and how far the settings mend it. */
public final class Alignment {
  private final Edits edits;
  private final Monitor monitor;

  /** The fault that the user has looked at, and so may have reasons to leave. */
  private Misalignment seen = Misalignment.NONE;

  Alignment(Edits edits, Monitor monitor) {
    this.edits = edits;
    this.monitor = monitor;
  }

  /** Whether a delay or a polarity is set. */
  public boolean isSet() {
    return !Misalignment.of(edits.settings()).equals(Misalignment.NONE);
  }

  /** The fault that has been heard in the input, if the output still has it. */
  public Optional<Misalignment> fault() {
    return Optional.of(monitor.misalignment())
        .filter(misalignment -> !misalignment.equals(Misalignment.NONE))
        .filter(misalignment -> !(isCorrected(misalignment) && edits.isOn(Parameters.ALIGN_KEEP)));
  }

  /** The same, unless the user has looked at this very fault. */
  public Optional<Misalignment> offer() {
    return fault()
        .filter(misalignment -> seen.equals(Misalignment.NONE) || !misalignment.isNear(seen));
  }

  /**
   * Lines the channels up, for the zones and in the output. {@link Misalignment#NONE} ends that.
   */
  public void mend(Misalignment misalignment) {
    Settings wanted = misalignment.correct(edits.settings());
    edits.edit(
        gesture -> {
          gesture.set(Parameters.ALIGN_DELAY, wanted.get(Parameters.ALIGN_DELAY));
          gesture.set(Parameters.ALIGN_POLARITY, wanted.get(Parameters.ALIGN_POLARITY));
          gesture.set(Parameters.ALIGN_KEEP, misalignment.equals(Misalignment.NONE) ? 0 : 1);
        });
  }

  /** What has been heard, and what is left to do about it. */
  public Message verdict(double sampleRate) {
    Misalignment heard = monitor.misalignment();
    if (heard.equals(Misalignment.NONE)) {
      return Message.plain("No fault has been heard in the input");
    }
    String words = Message.sentence(heard.describe(sampleRate));
    if (fault().isEmpty()) {
      return Message.good(words + ". The output is lined up.");
    }
    return Message.warning(
        words
            + (isCorrected(heard)
                ? ". Only the zones get it lined up: Keep in output mends the sound."
                : ". Line up mends the sound."));
  }

  /** Notes that the user has the present fault before their eyes. */
  void markSeen() {
    seen = monitor.misalignment();
  }

  /** Once a fault has gone, its return is news again. */
  void follow() {
    if (monitor.misalignment().equals(Misalignment.NONE)) {
      seen = Misalignment.NONE;
    }
  }

  private boolean isCorrected(Misalignment misalignment) {
    return misalignment.isNear(Misalignment.of(edits.settings()));
  }
}
