package org.panlens.internal.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.panlens.internal.align.Misalignment;
import org.panlens.internal.align.SlidingFrame;
import org.panlens.internal.filter.Band;
import org.panlens.internal.filter.BinMeasures;
import org.panlens.internal.filter.Measure;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.method.Sigmoid;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.param.Parameter;

/** The histograms of phase, level and variance, in the frames that the filters themselves see. */
public final class FilterAnalysis {
  private static final Measure[] MEASURES = Measure.values();

  private final SlidingFrame sliding;
  private final BinMeasures measures;
  private final Band band;
  private final Sigmoid locator = new Sigmoid();
  private final Map<Measure, RangeHistogram> histograms = new EnumMap<>(Measure.class);
  private final float[] position;
  private final float[] weight;

  public FilterAnalysis(FrameFormat format) {
    sliding = new SlidingFrame(format);
    measures = new BinMeasures(sliding.frame());
    band = new Band(format);
    position = new float[format.bins()];
    weight = new float[format.bins()];
  }

  public FrameFormat format() {
    return sliding.frame().format();
  }

  /** Corrects a misalignment from now on. */
  public void align(Misalignment misalignment) {
    sliding.align(misalignment);
  }

  /**
   * Takes the next samples, and counts the energy within a zone's frequency limits.
   *
   * @param byPosition whether only the energy under the zone's position mask counts
   */
  public void push(float[] left, float[] right, int count, Zone zone, boolean byPosition) {
    sliding.push(left, right, count, () -> takeFrame(zone, byPosition));
  }

  /** The histogram that spans the range of this measure's parameters. */
  public RangeHistogram histogram(Measure measure) {
    return histograms.computeIfAbsent(measure, unused -> new RangeHistogram());
  }

  private void takeFrame(Zone zone, boolean byPosition) {
    Frame frame = sliding.frame();
    Arrays.fill(weight, 1);
    if (byPosition) {
      locator.locate(frame, position, weight);
      Sigmoid.mask(zone, position, weight);
    }
    Vectors.multiply(weight, band.of(zone), weight);
    for (Measure measure : MEASURES) {
      Parameter range = measure.rangeIn(zone.parameters()).low();
      RangeHistogram histogram = histogram(measure);
      float[] values = measures.of(measure);
      for (int bin = 0; bin < values.length; bin++) {
        float power = frame.leftPower()[bin] + frame.rightPower()[bin];
        histogram.add(
            (values[bin] - range.min()) / (range.max() - range.min()),
            power * weight[bin] * weight[bin]);
      }
      histogram.endFrame();
    }
  }
}
