package org.panlens.internal.remix;

import java.util.Arrays;
import java.util.function.Supplier;
import org.panlens.internal.filter.Gates;
import org.panlens.internal.method.Adress;
import org.panlens.internal.method.Estimator;
import org.panlens.internal.method.Locator;
import org.panlens.internal.method.Sigmoid;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Method;
import org.panlens.param.Voice;

/** Runs the chosen method on a frame, and gives what must be added to the mix to remix it. */
public final class Remixer {
  private final Frame frame;
  private final Layers layers;
  private final Locator sigmoid = new Sigmoid();
  private final Locator adress;

  /** By layer. Each Focus knows the sources of its own; Informed hears the mix alone. */
  private final Estimator[] focus = new Estimator[Layers.ALL.length];

  private final Estimator[] informed = new Estimator[Layers.ALL.length];
  private final long[] lastHeard = new long[Layers.ALL.length];
  private final Parts parts;
  private final MaskRemix maskRemix;
  private final EstimateRemix estimateRemix;
  private Method listener = Method.SIGMOID;

  public Remixer(Frame frame, Supplier<Estimator> newFocus, Estimator informed) {
    this.frame = frame;
    Arrays.setAll(focus, layer -> newFocus.get());
    Arrays.fill(this.informed, informed);
    int bins = frame.format().bins();
    layers = new Layers(frame);
    Gates gates = new Gates(frame);
    Mover mover = new Mover(bins);
    adress = new Adress(bins);
    parts = new Parts(bins);
    maskRemix = new MaskRemix(bins, layers, gates, mover, parts);
    estimateRemix = new EstimateRemix(bins, layers, gates, mover, parts);
  }

  public void reset() {
    frame.skip();
    informed[0].reset(); // at once, as its status can be read before the next frame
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

  private boolean separate(Mixer mixer, Spectrum change) {
    if (mixer.usesVoiceCue()) {
      layers.split();
    }
    Method method = mixer.method();
    Estimator[] estimators = method == Method.FOCUS ? focus : informed;
    if ((estimates(method) && !listen(estimators, mixer))
        || !(mixer.changesTheSound() || mixer.routesAny())) {
      return false;
    }
    if (estimates(method)) {
      estimateRemix.remix(estimators, mixer, change);
    } else {
      maskRemix.remix(method == Method.ADRESS ? adress : sigmoid, mixer, change);
    }
    return true;
  }

  /** Returns whether the frame can be separated. */
  private boolean listen(Estimator[] estimators, Mixer mixer) {
    boolean ready = mixer.usesVoiceCue();
    for (Voice layer : Layers.ALL) {
      if (mixer.looksIn(layer) || (layer == Voice.ANY && !mixer.usesVoiceCue())) {
        Estimator estimator = estimators[layer.ordinal()];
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
