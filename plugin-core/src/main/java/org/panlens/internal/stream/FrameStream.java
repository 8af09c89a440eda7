package org.panlens.internal.stream;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.align.FrameAligner;
import org.panlens.internal.control.Controls;
import org.panlens.internal.math.Functions;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.OverlapAdd;
import org.panlens.internal.synthesis.Faders;
import org.panlens.internal.synthesis.Synthesiser;
import org.panlens.param.Parameters;
import org.panlens.param.Polarity;

/**
 * Cuts blocks of any size into frames, and takes each through the stages.
 *
 * <p>A frame obeys the controls as they stood at its centre, and the overlap of the frames is their
 * crossfade.
 */
public final class FrameStream {
  private static final Polarity[] POLARITIES = Polarity.values();

  /** 96 dB over full scale. Holding samples to it keeps every power within a float's range. */
  private static final float LOUDEST = 0x1p16f;

  /** Under this, a sample times a gain could be denormal. */
  private static final float QUIETEST = 1e-30f;

  private final FrameFormat format;
  private final FrameAligner aligner;
  private final Pipeline pipeline;
  private final Faders faders;
  private final Synthesiser synthesiser;

  /** Each channel's newest samples. The last hop is being filled. */
  private final float[][] input;

  /** The controls at the start of each hop since the next frame's centre, as a ring buffer. */
  private final Controls[] pending;

  private float @Nullable [][][] partOutputs;
  private int oldest;
  private int filled;
  private boolean started;
  private boolean earlyWanted;
  private boolean early;
  private long songPosition;
  private int unbroken;

  public FrameStream(Frame frame, Pipeline pipeline) {
    this.pipeline = pipeline;
    format = frame.format();
    aligner = new FrameAligner(frame);
    faders = new Faders(format);
    synthesiser = new Synthesiser(format, aligner, faders);
    input = new float[2][FrameAligner.history(format)];
    pending = new Controls[format.synthesisSize() / 2 / format.hop()];
    Arrays.setAll(pending, hop -> new Controls());
  }

  public void reset() {
    Arrays.fill(input[0], 0);
    Arrays.fill(input[1], 0);
    pipeline.reset();
    synthesiser.reset();
    filled = 0;
    songPosition = 0;
    unbroken = 0;
    started = false;
  }

  /** Has every control act half the latency earlier, from the next start on. */
  public void setEarlyAutomation(boolean wanted) {
    earlyWanted = wanted;
  }

  public void writePartsTo(float @Nullable [][][] outputs) {
    partOutputs = outputs;
  }

  public void locate(long songPosition) {
    if (songPosition != this.songPosition) {
      this.songPosition = songPosition;
      unbroken = 0;
    }
  }

  public void process(
      Controls controls,
      float[] inLeft,
      float[] inRight,
      float[] outLeft,
      float[] outRight,
      int offset,
      int count) {
    if (count > 0) {
      setFaders(controls);
    }
    for (int at = offset, end = offset + count; at < end; ) {
      if (filled == 0 && !early) {
        takeControls(controls);
      }
      int length = Math.min(end - at, format.hop() - filled);
      write(inLeft, at, length, input[0]);
      write(inRight, at, length, input[1]);
      peek(outLeft, outRight, at, length);
      faders.advance(length);
      at += length;
      filled += length;
      songPosition += length;
      unbroken = Math.min(format.size(), unbroken + length);
      if (filled == format.hop()) {
        finishFrame(early ? takeControls(controls) : pending[oldest]);
      }
    }
  }

  /** Copies the rest of the hop's output, which the last frame settled. Returns its length. */
  public int peek(float[] outLeft, float[] outRight, int offset, int most) {
    int length = Math.min(most, format.hop() - filled);
    synthesiser.read(filled, outLeft, outRight, offset, length);
    if (partOutputs != null) {
      synthesiser.readParts(filled, partOutputs, offset, length);
    }
    return length;
  }

  private void setFaders(Controls controls) {
    float gain = Functions.decibelsToFactor(controls.get(Parameters.OUTPUT_GAIN));
    float bypass = (float) controls.get(Parameters.BYPASS);
    if (!started) {
      started = true;
      early = earlyWanted;
      faders.start(gain, bypass, early ? format.synthesisSize() / 2 : 0);
      for (Controls past : pending) {
        past.copyFrom(controls);
      }
    }
    faders.set(gain, bypass, controls.pollFrameChange());
  }

  /** Returns the copy. */
  private Controls takeControls(Controls controls) {
    Controls copy = pending[oldest];
    oldest = (oldest + 1) % pending.length;
    copy.copyFrom(controls);
    faders.controlsTaken();
    return copy;
  }

  private void write(float[] samples, int offset, int count, float[] history) {
    int start = history.length - format.hop() + filled;
    System.arraycopy(samples, offset, history, start, count);
    for (int n = start; n < start + count; n++) {
      float size = Math.abs(history[n]);
      if (!(size >= QUIETEST && size <= LOUDEST)) {
        boolean loud = size > LOUDEST && Float.isFinite(size);
        history[n] = loud ? Math.copySign(LOUDEST, history[n]) : 0;
      }
    }
  }

  private void finishFrame(Controls controls) {
    Polarity polarity = POLARITIES[(int) controls.get(Parameters.ALIGN_POLARITY)];
    aligner.set(controls.get(Parameters.ALIGN_DELAY), polarity);
    boolean changed = false;
    if (Pipeline.needsFrame(controls)) {
      aligner.analyse(input[0], input[1], songPosition, unbroken);
      changed = pipeline.run(controls);
    } else {
      pipeline.skip();
    }
    synthesiser.synthesise(pipeline.mixer(), changed, controls, input);
    OverlapAdd.advance(input[0], format.hop());
    OverlapAdd.advance(input[1], format.hop());
    filled = 0;
  }
}
