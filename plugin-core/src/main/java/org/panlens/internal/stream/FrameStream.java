package org.panlens.internal.stream;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.align.Aligner;
import org.panlens.internal.control.Controls;
import org.panlens.internal.math.Functions;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Parameters;
import org.panlens.param.Polarity;

/**
 * Cuts blocks of any size into frames, and puts the result together again.
 *
 * <p>Only the <em>change</em> to each frame is synthesised, and added to the delayed input. What no
 * zone touches never goes through a transform, so with nothing changed the output is the input, bit
 * for bit.
 *
 * <p>A frame obeys the controls as they stood at its centre, and the overlap of the frames is their
 * crossfade. Output gain and bypass ramp from the very sample at which they were set.
 */
public final class FrameStream {
  private static final Polarity[] POLARITIES = Polarity.values();

  private final FrameFormat format;
  private final Pipeline pipeline;
  private final Aligner aligner;
  private final Controls obeyed = new Controls();
  private final Channel left;
  private final Channel right;
  private final PartStream[] parts = new PartStream[Controls.REST + 1];
  private final Ramp gainRamp;
  private final Ramp bypassRamp;
  private final float[] gain;
  private final float[] bypass;

  /** The controls at the start of each hop since the next frame's centre, as a ring. */
  private final Controls[] pending;

  private float @Nullable [][][] partOutputs;
  private int oldest;
  private int filled;
  private boolean started;
  private boolean hurryWanted;
  private boolean hurried;
  private long songPosition;
  private int unbroken;

  public FrameStream(Frame frame, Pipeline pipeline) {
    this.pipeline = pipeline;
    format = frame.format();
    aligner = new Aligner(frame);
    left = new Channel(format);
    right = new Channel(format);
    Arrays.setAll(parts, part -> new PartStream(format));
    gainRamp = new Ramp(format.sampleRate());
    bypassRamp = new Ramp(format.sampleRate());
    gain = new float[format.synthesisSize()];
    bypass = new float[format.synthesisSize()];
    pending = new Controls[(format.size() - format.centre()) / format.hop()];
    Arrays.setAll(pending, hop -> new Controls());
  }

  public void reset() {
    left.clear();
    right.clear();
    for (PartStream part : parts) {
      part.clear();
    }
    pipeline.reset();
    filled = 0;
    songPosition = 0;
    unbroken = 0;
    started = false;
  }

  /** Has every control act half the latency earlier, from the next start on. */
  public void hurry(boolean hurry) {
    hurryWanted = hurry;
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
      follow(controls);
    }
    for (int at = offset, end = offset + count; at < end; ) {
      if (filled == 0) {
        pending[oldest].copyFrom(controls);
        oldest = (oldest + 1) % pending.length;
      }
      int length = Math.min(end - at, format.hop() - filled);
      left.write(inLeft, at, filled, length);
      right.write(inRight, at, filled, length);
      read(outLeft, outRight, at, length);
      int rampStart = (hurried ? gain.length / 2 : gain.length) - format.hop() + filled;
      gainRamp.fill(gain, rampStart, rampStart + length);
      bypassRamp.fill(bypass, rampStart, rampStart + length);
      at += length;
      filled += length;
      songPosition += length;
      unbroken = Math.min(format.size(), unbroken + length);
      if (filled == format.hop()) {
        obeyed.copyFrom(hurried ? controls : pending[oldest]);
        finishFrame(obeyed);
      }
    }
  }

  /** Copies the rest of the hop's output, which the last frame settled. Returns its length. */
  public int peek(float[] outLeft, float[] outRight, int offset, int most) {
    int length = Math.min(most, format.hop() - filled);
    read(outLeft, outRight, offset, length);
    return length;
  }

  private void read(float[] outLeft, float[] outRight, int offset, int length) {
    left.read(outLeft, offset, filled, length);
    right.read(outRight, offset, filled, length);
    for (int part = 0; partOutputs != null && part < parts.length; part++) {
      parts[part].read(partOutputs[part], offset, filled, length);
    }
  }

  private void follow(Controls controls) {
    float gainTarget = Functions.decibelsToFactor(controls.get(Parameters.OUTPUT_GAIN));
    float bypassTarget = (float) controls.get(Parameters.BYPASS);
    if (started) {
      gainRamp.glideTo(gainTarget);
      bypassRamp.glideTo(bypassTarget);
      return;
    }
    started = true;
    hurried = hurryWanted;
    gainRamp.jumpTo(gainTarget);
    bypassRamp.jumpTo(bypassTarget);
    Arrays.fill(gain, gainTarget);
    Arrays.fill(bypass, bypassTarget);
    for (Controls past : pending) {
      past.copyFrom(controls);
    }
  }

  private void finishFrame(Controls controls) {
    boolean kept = controls.get(Parameters.ALIGN_KEEP) != 0;
    aligner.set(
        controls.get(Parameters.ALIGN_DELAY),
        POLARITIES[(int) controls.get(Parameters.ALIGN_POLARITY)]);
    if (Pipeline.needsFrame(controls)) {
      aligner.analyse(left.input, right.input, songPosition, unbroken);
      if (pipeline.run(controls)) {
        aligner.synthesise(pipeline.mixer().change(), kept, left.change, right.change);
      }
    } else {
      pipeline.skip();
    }
    for (int part = 0; part < parts.length; part++) {
      if (controls.routes(part)) {
        parts[part].add(pipeline.mixer().output(part), aligner, kept);
      }
      parts[part].finishHop();
    }
    aligner.direct(kept, left.straightener, right.straightener);
    left.finishHop(gain, bypass);
    right.finishHop(gain, bypass);
    Channel.advance(gain, format.hop());
    Channel.advance(bypass, format.hop());
    filled = 0;
  }
}
