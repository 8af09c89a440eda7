package org.panlens.hosts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.panlens.param.Parameter;

/** Automation for the host's {@code script} command. */
public final class Script {
  /** A value that acts from a frame on. */
  public record Change(long frame, Parameter parameter, double value) {}

  private final List<Change> changes = new ArrayList<>();

  public Script at(long frame, Parameter parameter, double value) {
    changes.add(new Change(frame, parameter, value));
    return this;
  }

  /** A change every {@code step} frames, along a curve over 0 to 1. */
  public Script curve(
      long from, long to, int step, Parameter parameter, DoubleUnaryOperator curve) {
    for (long frame = from; frame < to; frame += step) {
      at(frame, parameter, curve.applyAsDouble((double) (frame - from) / (to - from)));
    }
    return at(to, parameter, curve.applyAsDouble(1));
  }

  /** In the order of time. */
  public List<Change> changes() {
    return changes.stream().sorted(Comparator.comparingLong(Change::frame)).toList();
  }

  /** Writes the script to a file, and returns that. */
  public Path write(Path file) throws IOException {
    return Files.write(
        file,
        changes().stream()
            .map(
                change -> change.frame() + " " + change.parameter().number() + " " + change.value())
            .toList());
  }
}
