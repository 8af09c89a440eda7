package org.panlens.internal.align;

import java.util.Arrays;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.OverlapAdd;
import org.panlens.internal.stft.Spectrum;
import org.panlens.internal.stft.Windows;
import org.panlens.param.Parameters;
import org.panlens.param.Polarity;
import org.panlens.param.Unit;

/**
 * Makes frames whose channels are in line, and takes a change to such a frame back to the samples.
 *
 * <p>The whole samples of the delay are taken up by reading the early channel from further back, so
 * that both windows lie on the same sound. Only the last half sample is a rotation of the late
 * channel's phases, which wraps around the frame. So the frame lags by the delay, and the output
 * does not.
 */
public final class FrameAligner {
  private static final double HALF_STEP = 0.5 / Unit.MILLISECONDS.stepsPerUnit();

  private final Frame frame;
  private final FrameFormat format;
  private final Channel left;
  private final Channel right;
  private final double[] weight;
  private final float[] synthesised;
  private int lag;

  public FrameAligner(Frame frame) {
    this.frame = frame;
    format = frame.format();
    left = new Channel();
    right = new Channel();
    synthesised = new float[format.synthesisSize()];
    weight = Windows.product(format);
  }

  /** How many samples of each channel this and an {@link AlignmentFilter} need. */
  public static int history(FrameFormat format) {
    return format.size() + Math.max(longestDelay(format), AlignmentFilter.MOST_TAPS / 2);
  }

  static int longestDelay(FrameFormat format) {
    return (int) Math.ceil(Parameters.ALIGN_DELAY.max() * format.sampleRate() / 1000);
  }

  /** Takes the values of {@code align.delay} and {@code align.polarity}. */
  public void set(double milliseconds, Polarity polarity) {
    double delay = Math.abs(milliseconds) * format.sampleRate() / 1000;
    lag = (int) Math.round(delay);
    // The parameter's nearest value to a whole number of samples means exactly that number.
    boolean whole = Math.abs(delay - lag) <= HALF_STEP * format.sampleRate() / 1000;
    double fraction = whole ? 0 : delay - lag;
    left.set(milliseconds < 0, fraction, polarity == Polarity.LEFT_INVERTED);
    right.set(milliseconds > 0, fraction, polarity == Polarity.RIGHT_INVERTED);
  }

  /**
   * Makes the frame of the newest samples.
   *
   * @param end the song position that follows the last of them
   */
  public void analyse(float[] leftHistory, float[] rightHistory, long end, int unbroken) {
    frame.analyse(
        left.window(leftHistory), right.window(rightHistory), end - format.size() - lag, unbroken);
    // Rotating a bin leaves its power, which the frame has taken, as it is.
    Spectrum mix = frame.mix();
    left.rotate(mix.leftRe, mix.leftIm, 1);
    right.rotate(mix.rightRe, mix.rightIm, 1);
  }

  /**
   * Adds a change's samples to the output. The spectrum is spent.
   *
   * @param kept whether they are to stay in line, rather than be as the input was
   */
  public void synthesise(Spectrum change, boolean kept, OverlapAdd sum) {
    left.synthesise(change.leftRe, change.leftIm, kept, sum.left);
    right.synthesise(change.rightRe, change.rightIm, kept, sum.right);
  }

  /** Tells each channel's filter what would put it in line, or that nothing is to. */
  public void direct(boolean kept, AlignmentFilter forLeft, AlignmentFilter forRight) {
    left.direct(kept, forLeft);
    right.direct(kept, forRight);
  }

  /** One channel's share of the work. */
  private final class Channel {
    private final float[] window = new float[format.size()];
    private final float[] cos = new float[format.bins()];
    private final float[] sin = new float[format.bins()];
    private boolean late;
    private double fraction;
    private int sign = 1;

    void set(boolean isLate, double lateFraction, boolean inverted) {
      late = isLate;
      double wantedFraction = late ? lateFraction : 0;
      int wantedSign = inverted ? -1 : 1;
      if (wantedFraction != fraction || wantedSign != sign) {
        fraction = wantedFraction;
        sign = wantedSign;
        tabulate();
      }
    }

    private void tabulate() {
      double stepCos = StrictMath.cos(2 * Math.PI * fraction / format.size());
      double stepSin = StrictMath.sin(2 * Math.PI * fraction / format.size());
      double re = sign;
      double im = 0;
      for (int k = 0; k < cos.length; k++) {
        cos[k] = (float) re;
        sin[k] = (float) im;
        double nextRe = re * stepCos - im * stepSin;
        im = im * stepCos + re * stepSin;
        re = nextRe;
      }
    }

    float[] window(float[] history) {
      int start = history.length - window.length - (late ? 0 : lag);
      System.arraycopy(history, start, window, 0, window.length);
      return window;
    }

    /** Into line for 1, and back for -1. */
    void rotate(float[] re, float[] im, float way) {
      if (fraction == 0 && sign == 1) {
        return;
      }
      for (int k = 0; k < re.length; k++) {
        float turnedRe = re[k] * cos[k] - way * im[k] * sin[k];
        im[k] = im[k] * cos[k] + way * re[k] * sin[k];
        re[k] = turnedRe;
      }
    }

    void synthesise(float[] re, float[] im, boolean kept, float[] sum) {
      if (!kept) {
        rotate(re, im, -1);
      }
      if (lag == 0 || (late && !kept)) {
        frame.stft().synthesise(re, im, sum);
        return;
      }
      Arrays.fill(synthesised, 0);
      frame.stft().synthesise(re, im, synthesised);
      // A lagging frame's first samples come too late, so the frame before takes on their weight.
      for (int n = 0; n < lag; n++) {
        synthesised[format.hop() + n] *= (float) (1 + weight[n] / weight[format.hop() + n]);
      }
      for (int n = lag; n < sum.length; n++) {
        sum[n - lag] += synthesised[n];
      }
    }

    void direct(boolean kept, AlignmentFilter alignmentFilter) {
      alignmentFilter.set(kept && late ? lag : 0, kept ? fraction : 0, kept ? sign : 1);
    }
  }
}
