package org.panlens.ui.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.panlens.param.Parameter;
import org.panlens.shim.EditorHost;

/** One edit, of any number of parameters: begin, change and end for the host, one step to undo. */
public final class Gesture {
  private final EditorHost host;
  private final History history;
  private final String presetName;
  private final Map<Parameter, Double> before = new LinkedHashMap<>();
  private final Map<Parameter, Double> after = new HashMap<>();
  private boolean ended;

  Gesture(EditorHost host, History history) {
    this.host = host;
    this.history = history;
    this.presetName = host.presetName();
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
    if (!ended && snapped != parameter.snap(host.value(parameter))) {
      hold(parameter);
      host.change(parameter, snapped);
      after.put(parameter, snapped);
    }
  }

  /** Lets go of everything. Nothing that is done with the gesture afterwards has any effect. */
  public void end() {
    if (!ended) {
      ended = true;
      before.keySet().forEach(host::end);
      boolean renamed = !presetName.equals(host.presetName());
      history.add(
          new History.Snapshot(before, renamed ? Optional.of(presetName) : Optional.empty()),
          new History.Snapshot(after, renamed ? Optional.of(host.presetName()) : Optional.empty()));
    }
  }

  boolean holds(Parameter parameter) {
    return !ended && before.containsKey(parameter);
  }
}
