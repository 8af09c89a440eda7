package org.panlens.internal.stream;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.control.Controls;
import org.panlens.internal.method.Estimator;
import org.panlens.internal.mix.Mixer;
import org.panlens.internal.place.Placer;
import org.panlens.internal.stems.Stems;
import org.panlens.internal.stft.Frame;
import org.panlens.param.Method;

/**
 * Takes a frame through the stages between analysis and synthesis: stems, place and mix. A stage
 * that nothing needs does not run.
 */
public final class Pipeline {
  private final Frame frame;
  private final Networks networks;
  private final Estimator[] informed;
  private final Stems unsplit;
  private final Placer placer;
  private final Mixer mixer;
  private @Nullable Stems lastStems;

  public Pipeline(Frame frame, Networks networks, Estimator informed) {
    this.frame = frame;
    this.networks = networks;
    // Under Informed one selection is in use, but it may be any of them.
    this.informed = new Estimator[Placer.SELECTIONS];
    Arrays.fill(this.informed, informed);
    unsplit = Stems.unsplit(frame);
    placer = new Placer(frame);
    mixer = new Mixer(frame);
  }

  /** Those of the last frame, or null if it was not split. */
  public @Nullable Stems stems() {
    return lastStems;
  }

  /** It holds the results of {@link #run}. */
  public Mixer mixer() {
    return mixer;
  }

  void reset() {
    skip();
    informed[0].reset(); // at once, as its status can be read before the next frame
  }

  /** False if the next frame need not even be analysed. What has a memory hears every frame. */
  static boolean needsFrame(Controls controls) {
    return controls.usesEstimator() || controls.usesStems() || controls.needsMixing();
  }

  void skip() {
    frame.skip();
    lastStems = null;
  }

  /**
   * Remixes the frame just analysed, and returns whether that changes it. If there are no stems to
   * be had, whatever asks for them is switched off in these controls.
   */
  boolean run(Controls controls) {
    lastStems = controls.usesStems() ? networks.stems() : null;
    if (lastStems == null) {
      controls.doWithoutStems();
    }
    Stems stems = lastStems == null ? unsplit : lastStems;
    stems.split();

    Method method = controls.method();
    Estimator[] estimators =
        method == Method.FOCUS ? networks.focus() : method == Method.INFORMED ? informed : null;
    placer.listen(stems, controls, estimators);
    boolean ready =
        method == Method.INFORMED
            ? informed[0].ready()
            : method != Method.FOCUS || estimators != null;
    if (!ready || !controls.needsMixing()) {
      mixer.pass(controls);
      return false;
    }
    placer.find(stems, controls);
    mixer.mix(stems, placer, controls);
    return controls.changesTheSound();
  }
}
