package org.panlens.internal.remix;

import org.jspecify.annotations.Nullable;
import org.panlens.internal.filter.Gates;
import org.panlens.internal.method.Adress;
import org.panlens.internal.method.Estimator;
import org.panlens.internal.method.Locator;
import org.panlens.internal.method.Sigmoid;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Method;

/** Runs the chosen method on a frame, and gives what must be added to the mix to remix it. */
public final class Remixer {
  private final Frame frame;
  private final Locator sigmoid = new Sigmoid();
  private final Locator adress;
  private final Estimator focus;
  private final Estimator informed;
  private final MaskRemix maskRemix;
  private final EstimateRemix estimateRemix;
  private Method listener = Method.SIGMOID;
  private long lastHeard;

  public Remixer(Frame frame, Estimator focus, Estimator informed) {
    this.frame = frame;
    this.focus = focus;
    this.informed = informed;
    int bins = frame.format().bins();
    Gates gates = new Gates(frame);
    Mover mover = new Mover(bins);
    adress = new Adress(bins);
    maskRemix = new MaskRemix(bins, gates, mover);
    estimateRemix = new EstimateRemix(bins, gates, mover);
  }

  public void reset() {
    frame.skip();
    informed.reset(); // at once, as its status can be read before the next frame
  }

  /** False if the next frame need not even be analysed. An estimator hears every frame. */
  public boolean needsFrame(Mixer mixer) {
    return estimator(mixer.method()) != null || mixer.changesTheSound();
  }

  /** Remixes the frame just analysed. If it stays as it is, writes no change and returns false. */
  public boolean remix(Mixer mixer, Spectrum change) {
    Estimator estimator = estimator(mixer.method());
    if (estimator == null) {
      maskRemix.remix(frame, mixer.method() == Method.ADRESS ? adress : sigmoid, mixer, change);
      return true;
    }
    if (mixer.method() != listener || frame.serial() != lastHeard + 1) {
      estimator.reset();
    }
    listener = mixer.method();
    lastHeard = frame.serial();
    estimator.listen(frame);
    if (!estimator.ready() || !mixer.changesTheSound()) {
      return false;
    }
    estimateRemix.remix(frame, estimator, mixer, change);
    return true;
  }

  private @Nullable Estimator estimator(Method method) {
    return method == Method.FOCUS ? focus : method == Method.INFORMED ? informed : null;
  }
}
