package org.panlens.cli.loudness;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panlens.audio.AudioFormat;
import org.panlens.internal.analysis.LevelMeter;

/**
 * Measures a stream's {@link Loudness} by ITU-R BS.1770-4, Annex 1: the mean of blocks of 400 ms,
 * one every 100 ms, that pass an absolute and a relative gate.
 */
public final class LoudnessMeter {
  private static final double STEP_SECONDS = 0.1;
  private static final int STEPS_PER_BLOCK = 4;
  private static final double ABSOLUTE_GATE_LUFS = -70;
  private static final double RELATIVE_GATE_LU = -10;

  private final LevelMeter levels;
  private final DoubleStream.Builder stepPowers = DoubleStream.builder();
  private final float[][] step;

  /** A mono file comes in both channels, and counts once. */
  private final double channelWeight;

  private int filled;

  public LoudnessMeter(AudioFormat format) {
    levels = new LevelMeter(format.sampleRate());
    step = new float[2][(int) Math.round(STEP_SECONDS * format.sampleRate())];
    channelWeight = format.channels() / 2.0;
  }

  public void push(float[] left, float[] right, int offset, int count) {
    int length = step[0].length;
    for (int done = 0; done < count; ) {
      int taken = Math.min(count - done, length - filled);
      System.arraycopy(left, offset + done, step[0], filled, taken);
      System.arraycopy(right, offset + done, step[1], filled, taken);
      done += taken;
      filled = (filled + taken) % length;
      if (filled == 0) {
        stepPowers.add(channelWeight * levels.push(step[0], step[1], length) / length);
      }
    }
  }

  /** Ends the stream. */
  public Loudness finish() {
    // An incomplete step counts only for the peak, whose filter then needs silence to empty it.
    levels.push(step[0], step[1], filled);
    float[] silence = new float[step[0].length];
    levels.push(silence, silence, silence.length);

    double[] steps = stepPowers.build().toArray();
    double[] blocks =
        IntStream.rangeClosed(STEPS_PER_BLOCK, steps.length)
            .mapToDouble(end -> Arrays.stream(steps, end - STEPS_PER_BLOCK, end).sum())
            .map(sum -> sum / STEPS_PER_BLOCK)
            .filter(power -> lufs(power) > ABSOLUTE_GATE_LUFS)
            .toArray();
    double gate = meanLufs(Arrays.stream(blocks)) + RELATIVE_GATE_LU;
    double integrated = meanLufs(Arrays.stream(blocks).filter(power -> lufs(power) > gate));
    return new Loudness(integrated, levels.highestPeak());
  }

  private static double meanLufs(DoubleStream powers) {
    return lufs(powers.average().orElse(0));
  }

  private static double lufs(double power) {
    return -0.691 + 10 * Math.log10(power);
  }
}
