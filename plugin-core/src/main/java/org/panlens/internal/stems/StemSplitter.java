package org.panlens.internal.stems;

import java.util.Arrays;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;

/**
 * Finds the stems of one stream of frames. Once built, it allocates nothing.
 *
 * <p>The network is trained on frames that lie a quarter of their size apart. Those of {@code live}
 * lie four times closer. There it runs on every second frame, whose filters serve the next one too,
 * and two interleaved sequences of frames each have their own recurrent state.
 */
final class StemSplitter {
  private final Frame mix;
  private final MidSide midSide;
  private final LowTaps taps;
  private final StemFilter filter;
  private final StemNetwork[] sequences;
  private final int framesARun;
  private long lastHeard = Long.MIN_VALUE;

  /** The next frame's place in a quarter of a frame's size, in hops. */
  private int phase;

  StemSplitter(Frame mix) {
    this.mix = mix;
    FrameFormat format = mix.format();
    int hopsAQuarter = format.size() / 4 / format.hop();
    framesARun = Math.min(2, hopsAQuarter);
    StemBands bands = new StemBands(format);
    midSide = new MidSide(format.bins());
    sequences = new StemNetwork[hopsAQuarter / framesARun];
    Arrays.setAll(sequences, index -> new StemNetwork(format, bands));
    taps = new LowTaps(sequences[0].lowBins(), hopsAQuarter);
    filter = new StemFilter(format, bands, sequences[0]);
  }

  /**
   * Takes in the frame just analysed. It starts afresh after a frame that it has not heard, and
   * after silence, so that the length of a host's silent pre-roll is no matter.
   */
  void listen() {
    if (isSilent(mix.leftPower()) && isSilent(mix.rightPower())) {
      return;
    }
    if (mix.serial() != lastHeard + 1) {
      reset();
    }
    midSide.set(mix.mix(), 1);
    taps.add(midSide);
    if (phase % framesARun == 0) {
      StemNetwork network = sequences[phase / framesARun];
      if (!network.run(mix, taps)) {
        return;
      }
      filter.take(network);
    }
    phase = (phase + 1) % (framesARun * sequences.length);
    lastHeard = mix.serial();
  }

  /** Writes the sum of a set of the frame's stems. */
  void write(int set, Spectrum sum) {
    if (lastHeard == mix.serial()) {
      filter.apply(set, midSide, taps, sum);
    } else {
      sum.clear();
    }
  }

  private static boolean isSilent(float[] powers) {
    for (float power : powers) {
      if (power != 0) {
        return false;
      }
    }
    return true;
  }

  private void reset() {
    phase = 0;
    taps.reset();
    for (StemNetwork network : sequences) {
      network.reset();
    }
  }
}
