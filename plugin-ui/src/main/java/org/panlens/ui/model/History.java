package org.panlens.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import org.panlens.param.Parameter;

/** The steps that can be undone and redone. */
final class History {
  private static final int MOST_STEPS = 500;

  /** What one edit touched, at one moment: some parameters, and perhaps the preset's name. */
  record Snapshot(Map<Parameter, Double> values, Optional<String> presetName) {}

  private record Step(Snapshot before, Snapshot after) {}

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();

  void add(Snapshot before, Snapshot after) {
    if (!before.equals(after)) {
      done.push(new Step(before, after));
      undone.clear();
      if (done.size() > MOST_STEPS) {
        done.removeLast();
      }
    }
  }

  boolean canUndo() {
    return !done.isEmpty();
  }

  boolean canRedo() {
    return !undone.isEmpty();
  }

  /** Takes a step back, and returns what to restore. */
  Optional<Snapshot> undo() {
    return shift(done, undone).map(Step::before);
  }

  /** Takes a step forward, and returns what to restore. */
  Optional<Snapshot> redo() {
    return shift(undone, done).map(Step::after);
  }

  private static Optional<Step> shift(Deque<Step> from, Deque<Step> to) {
    Optional<Step> step = Optional.ofNullable(from.poll());
    step.ifPresent(to::push);
    return step;
  }
}
