package org.panlens.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Histograms of position over the whole spectrum, and in the bass, the middle and the treble apart.
 */
final class BandHistograms {
  private static final double BASS_TOP_HZ = 250;
  private static final double TREBLE_BOTTOM_HZ = 2000;
  private static final int BANDS = 3;

  /** Reverb scatters the bins of one note by about this many position units. */
  private static final double[] SCATTER = FrameHistogram.gaussian(4.5);

  final PositionHistogram all = new PositionHistogram();
  final List<PositionHistogram> bands =
      Stream.generate(PositionHistogram::new).limit(BANDS).toList();

  /** For each band, a ring buffer of the last frames. */
  private final FrameHistogram[][] recent;

  private final FrameHistogram band = new FrameHistogram();
  private final FrameHistogram whole = new FrameHistogram();
  private final double[] smooth = new double[FrameHistogram.CELLS];
  private int now;

  /**
   * Given 1, each bin counts at its own position. Given more, the bins of so many frames count at
   * the centres of their clusters, which averages their scatter out.
   */
  BandHistograms(int clusteredFrames) {
    recent = new FrameHistogram[BANDS][clusteredFrames];
    for (FrameHistogram[] ring : recent) {
      Arrays.setAll(ring, frame -> new FrameHistogram());
    }
  }

  void add(double hertz, double position, double weight) {
    recent[hertz < BASS_TOP_HZ ? 0 : hertz < TREBLE_BOTTOM_HZ ? 1 : 2][now].add(position, weight);
  }

  /** Adds the frame to the earlier ones, after scaling those. */
  void endFrame(double keep) {
    now = (now + 1) % recent[0].length;
    whole.clear();
    for (int index = 0; index < BANDS; index++) {
      band.clear();
      Stream.of(recent[index]).forEach(band::add);
      if (recent[index].length > 1) {
        cluster();
      }
      bands.get(index).add(band, keep);
      whole.add(band);
      recent[index][now].clear();
    }
    all.add(whole, keep);
  }

  private void cluster() {
    band.smooth(SCATTER, smooth);
    band.clear();
    for (int cell = 1; cell < smooth.length - 1; cell++) {
      if (FrameHistogram.isPeak(smooth, cell)) {
        band.add(FrameHistogram.interpolatedPeak(smooth, cell), smooth[cell]);
      }
    }
  }
}
