package org.panlens.cli.render;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.AudioReader;
import org.panlens.cli.stream.Block;
import org.panlens.internal.align.Misalignment;
import org.panlens.internal.align.MisalignmentFinder;

/** Follows a render's input, for what makes position fail: mono, or a late or inverted channel. */
final class InputChecks {
  /** A mix whose side signal lies 80 dB under its mid is mono. */
  private static final double MONO = 1e-8;

  /** Every seventh sample is plenty to tell. */
  private static final int MONO_STRIDE = 7;

  private final AudioReader in;
  private final @Nullable MisalignmentFinder finder;
  private double midEnergy;
  private double sideEnergy;
  private long frames;

  InputChecks(AudioReader in, boolean checksAlignment) {
    this.in = in;
    finder = checksAlignment ? MisalignmentFinder.cursory(in.format().sampleRate()) : null;
  }

  void push(Block block) {
    frames += block.count;
    for (int n = 0; n < block.count; n += MONO_STRIDE) {
      double mid = block.left[n] + block.right[n];
      double side = block.left[n] - block.right[n];
      midEnergy += mid * mid;
      sideEnergy += side * side;
    }
    if (finder != null) {
      finder.push(block.left, block.right, block.count);
    }
  }

  long frames() {
    return frames;
  }

  List<String> warnings(boolean goesByPosition) {
    List<String> warnings = new ArrayList<>();
    Misalignment fault = finder == null ? Misalignment.NONE : finder.misalignment();
    if (!fault.equals(Misalignment.NONE)) {
      warnings.add(
          "in %s %s, so position fails; add --align, and %s"
              .formatted(in.name(), fault.describe(in.format().sampleRate()), AlignOption.TO_KEEP));
    }
    if (goesByPosition && sideEnergy < MONO * midEnergy) {
      warnings.add(
          in.name() + " is mono: all of it sits at the centre, so position cannot separate it");
    }
    return warnings;
  }
}
