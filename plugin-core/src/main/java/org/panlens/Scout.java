package org.panlens;

import java.util.Objects;
import org.panlens.internal.stft.Tape;
import org.panlens.param.Method;
import org.panlens.param.Settings;

/**
 * Does about half of a processor's work under Focus or the voice cue, on another thread and ahead
 * of it. The output stays the same, bit for bit. This is for files: it allocates.
 *
 * <p>The two must have the same rate and settings, which never change, and get the same blocks from
 * the first on. For each block:
 *
 * <ol>
 *   <li>one thread calls {@link #hear}, and hands the block and its notes to the other;
 *   <li>that calls {@link Processor#follow} with the notes, and then {@link Processor#process};
 *   <li>the notes may be used again.
 * </ol>
 */
public final class Scout {
  /** What a scout has worked out of one block. */
  public static final class Notes {
    final Tape tape = new Tape();

    public Notes() {}
  }

  private final Processor twin;
  private final boolean helps;
  private float[] discarded = {};

  public Scout(double sampleRate, Settings settings) {
    twin = Processor.forFile(sampleRate, settings);
    helps = settings.method() == Method.FOCUS || twin.usesVoiceCue();
  }

  /** Hears the first {@code count} samples of each array, and writes the notes afresh. */
  public void hear(float[] left, float[] right, int count, Notes notes) {
    Objects.checkFromIndexSize(0, count, Math.min(left.length, right.length));
    notes.tape.clear();
    if (helps) {
      discarded = discarded.length < count ? new float[count] : discarded;
      twin.scoutInto(notes);
      twin.process(left, right, discarded, discarded, 0, count);
    }
  }
}
