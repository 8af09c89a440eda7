package org.panlens.internal.stream;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.internal.control.Controls;
import org.panlens.internal.focus.FocusEstimator;
import org.panlens.internal.method.Estimator;
import org.panlens.internal.place.Placer;
import org.panlens.internal.stems.Stems;
import org.panlens.internal.stft.Frame;
import org.panlens.param.Method;

/**
 * The parts of one processor that run a network. Building them reads files, so it may be left until
 * they are needed, and be done on another thread. Each is null until then.
 */
public final class Networks {
  private final Frame frame;
  private volatile @Nullable Stems stems;
  private volatile Estimator @Nullable [] focus;

  public Networks(Frame frame) {
    this.frame = frame;
  }

  @Nullable Stems stems() {
    return stems;
  }

  Estimator @Nullable [] focus() {
    return focus;
  }

  public boolean lacksAnyFor(Controls controls) {
    return (controls.usesStems() && stems == null)
        || (controls.method() == Method.FOCUS && focus == null);
  }

  /** Loads what these controls need, or throws a {@link PanlensException} with the reason. */
  public void loadFor(Controls controls) {
    if (controls.usesStems()) {
      loadStems();
    }
    if (controls.method() == Method.FOCUS) {
      loadFocus();
    }
  }

  /** Loads all that it can. Returns why one failed, or null. */
  public @Nullable String loadAll() {
    String problem = null;
    for (Runnable load : List.<Runnable>of(this::loadFocus, this::loadStems)) {
      try {
        load.run();
      } catch (PanlensException e) {
        problem = e.getMessage();
      }
    }
    return problem;
  }

  private void loadStems() {
    if (stems == null) {
      stems = Stems.byNetwork(frame);
    }
  }

  private void loadFocus() {
    if (focus == null) {
      focus =
          Stream.generate(() -> new FocusEstimator(frame.format()))
              .limit(Placer.SELECTIONS)
              .toArray(Estimator[]::new);
    }
  }
}
