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
  private final @Nullable Estimator focus;
  private final @Nullable Estimator informed;
  private final MaskRemix maskRemix;
  private final EstimateRemix estimateRemix;
  private @Nullable Method listening;

  public Remixer(Frame frame, @Nullable Estimator focus, @Nullable Estimator informed) {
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
    listening = null;
    frame.skip();
  }

  /**
   * Remixes one frame's worth of samples.
   *
   * @return false if the frame stays as it is; {@code change} is then not written
   */
  public boolean remix(
      float[] left, float[] right, long songPosition, Mixer mixer, Spectrum change) {
    Method method = mixer.method();
    boolean justChosen = method != listening;
    listening = method;
    if (method == Method.SIGMOID || method == Method.ADRESS) {
      if (!mixer.changesTheSound()) {
        frame.skip();
        return false;
      }
      frame.analyse(left, right, songPosition);
      maskRemix.remix(frame, method == Method.SIGMOID ? sigmoid : adress, mixer, change);
      return true;
    }
    Estimator estimator = method == Method.FOCUS ? focus : informed;
    if (estimator == null) {
      return false;
    }
    if (justChosen) {
      estimator.reset();
    }
    frame.analyse(left, right, songPosition);
    estimator.listen(frame);
    if (!estimator.ready() || !mixer.changesTheSound()) {
      return false;
    }
    estimateRemix.remix(frame, estimator, mixer, change);
    return true;
  }
}
