package org.panlens.ui.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.panlens.link.EditorHost;
import org.panlens.param.Parameter;

/** One edit, of any number of parameters: begin, change and end for the host, one step to undo. */
public final class Gesture {
  private final EditorHost host;
  private final ProjectTexts texts;
  private final PendingZones pendingZones;
  private final BiConsumer<Snapshot, Snapshot> history;
  private final Map<Parameter, Double> before = new LinkedHashMap<>();
  private final Map<Parameter, Double> after = new HashMap<>();
  private final Map<String, String> textsBefore = new HashMap<>();
  private final Map<String, String> textsAfter = new HashMap<>();
  private boolean ended;

  Gesture(
      EditorHost host,
      ProjectTexts texts,
      PendingZones pendingZones,
      BiConsumer<Snapshot, Snapshot> history) {
    this.host = host;
    this.texts = texts;
    this.pendingZones = pendingZones;
    this.history = history;
  }

  /** Takes hold of a parameter, so that a host in touch mode stops playing its automation. */
  public Gesture hold(Parameter parameter) {
    if (!ended && !holds(parameter)) {
      before.put(parameter, host.value(parameter));
      after.put(parameter, host.value(parameter));
      host.begin(parameter);
    }
    return this;
  }

  /** Changes a parameter, taking hold of it first if need be. */
  public void set(Parameter parameter, double value) {
    double snapped = parameter.snap(value);
    if (!ended && differs(parameter, value)) {
      hold(parameter);
      host.change(parameter, snapped);
      after.put(parameter, snapped);
      pendingZones.switchedOnBy(parameter, snapped).ifPresent(on -> set(on, 1));
    }
  }

  void setText(String key, String text) {
    if (!ended && !text.equals(texts.get(key))) {
      textsBefore.putIfAbsent(key, texts.get(key));
      textsAfter.put(key, text);
      texts.put(key, text);
    }
  }

  /** All is held before anything changes, so that the host can pass the values on together. */
  void take(Snapshot snapshot) {
    snapshot
        .values()
        .forEach(
            (parameter, value) -> {
              if (differs(parameter, value)) {
                hold(parameter);
              }
            });
    snapshot.values().forEach(this::set);
    snapshot.texts().forEach(this::setText);
  }

  /** Lets go of everything. Nothing that is done with the gesture afterwards has any effect. */
  public void end() {
    if (!ended) {
      ended = true;
      before.keySet().forEach(host::end);
      history.accept(new Snapshot(before, textsBefore), new Snapshot(after, textsAfter));
    }
  }

  boolean holds(Parameter parameter) {
    return !ended && before.containsKey(parameter);
  }

  private boolean differs(Parameter parameter, double value) {
    return parameter.snap(value) != parameter.snap(host.value(parameter));
  }
}
