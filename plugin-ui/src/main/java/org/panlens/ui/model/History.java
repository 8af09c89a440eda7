package org.panlens.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panlens.link.EditorHost;

/**
 * The steps that can be undone and redone, for A and for B. The host holds them, a step a line, so
 * that they outlast the editor.
 */
final class History {
  /** The text is ASCII, and the host holds 64 KiB. That is about a thousand turns of a knob. */
  private static final int MOST_CHARACTERS = 60_000;

  private static final String DONE = "+";
  private static final String UNDONE = "-";

  /** The stack is the side's letter, and whether the step is done or undone. */
  private record Step(String stack, String before, String after) {
    String line() {
      return stack + " " + before + " " + after;
    }
  }

  private final EditorHost host;
  private final ProjectTexts texts;

  /** From the oldest. The last step of a stack is its top. */
  private final List<Step> steps = new ArrayList<>();

  private String stored = "";

  History(EditorHost host, ProjectTexts texts) {
    this.host = host;
    this.texts = texts;
  }

  void add(Snapshot before, Snapshot after) {
    if (!before.equals(after)) {
      steps().removeIf(step -> step.stack().equals(stack(UNDONE)));
      steps.add(new Step(stack(DONE), before.encode(), after.encode()));
      store();
    }
  }

  boolean canUndo() {
    return top(DONE) >= 0;
  }

  boolean canRedo() {
    return top(UNDONE) >= 0;
  }

  /** Takes a step back, and returns what to restore. */
  Optional<Snapshot> undo() {
    return shift(DONE, UNDONE).map(step -> Snapshot.decode(step.before()));
  }

  /** Takes a step forward, and returns what to restore. */
  Optional<Snapshot> redo() {
    return shift(UNDONE, DONE).map(step -> Snapshot.decode(step.after()));
  }

  /** Drops the steps that changed a text, and returns what it was before those that are done. */
  Optional<String> withdraw(String key) {
    Optional<String> original =
        steps().stream()
            .filter(step -> step.stack().equals(stack(DONE)))
            .flatMap(step -> Stream.ofNullable(QueryString.decode(step.before()).get(key)))
            .findFirst();
    steps.removeIf(step -> QueryString.decode(step.before()).containsKey(key));
    store();
    return original;
  }

  private Optional<Step> shift(String from, String to) {
    int top = top(from);
    if (top < 0) {
      return Optional.empty();
    }
    Step step = steps.remove(top);
    steps.add(new Step(stack(to), step.before(), step.after()));
    store();
    return Optional.of(step);
  }

  private int top(String state) {
    return steps().stream().map(Step::stack).toList().lastIndexOf(stack(state));
  }

  private String stack(String state) {
    return (texts.get(ProjectTexts.SIDE).isEmpty() ? "A" : "B") + state;
  }

  private List<Step> steps() {
    if (!stored.equals(host.storedText(EditorHost.StoredText.HISTORY))) {
      stored = host.storedText(EditorHost.StoredText.HISTORY);
      steps.clear();
      stored
          .lines()
          .map(line -> line.split(" ", -1))
          .filter(words -> words.length == 3)
          .forEach(words -> steps.add(new Step(words[0], words[1], words[2])));
    }
    return steps;
  }

  private void store() {
    int size = steps.stream().mapToInt(step -> step.line().length() + 1).sum();
    while (size > MOST_CHARACTERS) {
      size -= steps.remove(0).line().length() + 1;
    }
    stored = steps.stream().map(Step::line).collect(Collectors.joining("\n"));
    host.storeText(EditorHost.StoredText.HISTORY, stored);
  }
}
