package org.panlens.internal.remix;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.filter.Gates;
import org.panlens.internal.method.Adress;
import org.panlens.internal.method.Estimator;
import org.panlens.internal.method.Locator;
import org.panlens.internal.method.Sigmoid;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.Spectrum;
import org.panlens.internal.stft.Tape;
import org.panlens.param.Method;
import org.panlens.param.Voice;

/** Runs the chosen method on a frame, and gives what must be added to the mix to remix it. */
public final class Remixer {
  private final Frame frame;
  private final Layers layers;
  private final Locator sigmoid = new Sigmoid();
  private final Locator adress;

  /** By layer: each knows the sources of its own. */
  private final List<Lazy<Estimator>> focus;

  private final Estimator informed;

  /** Those of the chosen method, for the layers that they have heard in this frame. */
  private final Estimator[] estimators = new Estimator[Layers.ALL.length];

  private final long[] lastHeard = new long[Layers.ALL.length];
  private final Parts parts;
  private final MaskRemix maskRemix;
  private final EstimateRemix estimateRemix;
  private Method listener = Method.SIGMOID;
  private @Nullable Tape scouting;
  private @Nullable Tape following;

  public Remixer(Frame frame, Supplier<Estimator> newFocus, Estimator informed) {
    this.frame = frame;
    focus = Arrays.stream(Layers.ALL).map(layer -> new Lazy<>(newFocus)).toList();
    this.informed = informed;
    Arrays.fill(estimators, informed);
    int bins = frame.format().bins();
    layers = new Layers(frame);
    Gates gates = new Gates(frame);
    Mover mover = new Mover(bins);
    adress = new Adress(bins);
    parts = new Parts(bins);
    maskRemix = new MaskRemix(bins, layers, gates, mover, parts);
    estimateRemix = new EstimateRemix(bins, layers, gates, mover, parts);
  }

  /** After this nothing allocates. */
  public void buildAll() {
    focus.forEach(Lazy::get);
    layers.cue();
  }

  /** Makes this a scout, which changes no frame and writes its share of the work on the tape. */
  public void scoutInto(Tape tape) {
    scouting = tape;
  }

  /** Has a scout's share of the work read from its tape, until this is called with null. */
  public void follow(@Nullable Tape tape) {
    following = tape;
  }

  public void reset() {
    frame.skip();
    informed.reset(); // at once, as its status can be read before the next frame
  }

  /** False if the next frame need not even be analysed. What has a memory hears every frame. */
  public boolean needsFrame(Mixer mixer) {
    return estimates(mixer.method())
        || mixer.usesVoiceCue()
        || mixer.changesTheSound()
        || mixer.routesAny();
  }

  /** Remixes the frame just analysed. If it stays as it is, writes no change and returns false. */
  public boolean remix(Mixer mixer, Spectrum change) {
    if (scouting != null) {
      scout(mixer, scouting);
      return false;
    }
    if (mixer.routesAny()) {
      parts.clear();
    }
    boolean changed = separate(mixer, change) && mixer.changesTheSound();
    if (mixer.routes(Parts.REST)) {
      parts.addToWhole(frame.mix());
      if (changed) {
        parts.addToWhole(change);
      }
      parts.takeZonesFromWhole();
    }
    return changed;
  }

  /** Those of the frame just remixed. */
  public Parts parts() {
    return parts;
  }

  /** A scout's share is the first half of the voice cue, or else every other frame of Focus. */
  private void scout(Mixer mixer, Tape tape) {
    if (mixer.usesVoiceCue()) {
      layers.cue().scout(tape);
    } else if (mixer.method() == Method.FOCUS && listen(mixer) && isScouted(mixer)) {
      estimateRemix.scout(estimators[Voice.ANY.ordinal()], mixer, tape);
    }
  }

  private boolean isScouted(Mixer mixer) {
    return mixer.method() == Method.FOCUS && !mixer.usesVoiceCue() && frame.serial() % 2 == 0;
  }

  private boolean separate(Mixer mixer, Spectrum change) {
    if (mixer.usesVoiceCue()) {
      layers.cue().listen(following);
    }
    Method method = mixer.method();
    if ((estimates(method) && !listen(mixer)) || !(mixer.changesTheSound() || mixer.routesAny())) {
      return false;
    }
    if (estimates(method)) {
      estimateRemix.remix(estimators, mixer, isScouted(mixer) ? following : null, change);
    } else {
      maskRemix.remix(method == Method.ADRESS ? adress : sigmoid, mixer, change);
    }
    return true;
  }

  /** Returns whether the frame can be separated. */
  private boolean listen(Mixer mixer) {
    boolean ready = mixer.usesVoiceCue();
    for (Voice layer : Layers.ALL) {
      if (mixer.looksIn(layer) || (layer == Voice.ANY && !mixer.usesVoiceCue())) {
        Estimator estimator =
            mixer.method() == Method.FOCUS ? focus.get(layer.ordinal()).get() : informed;
        estimators[layer.ordinal()] = estimator;
        if (mixer.method() != listener || frame.serial() != lastHeard[layer.ordinal()] + 1) {
          estimator.reset();
        }
        lastHeard[layer.ordinal()] = frame.serial();
        estimator.listen(layers.frame(layer));
        ready |= estimator.ready();
      }
    }
    listener = mixer.method();
    return ready;
  }

  private static boolean estimates(Method method) {
    return method == Method.FOCUS || method == Method.INFORMED;
  }
}
