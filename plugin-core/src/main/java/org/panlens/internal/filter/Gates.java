package org.panlens.internal.filter;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Frame;
import org.panlens.param.Parameters;
import org.panlens.param.RangeParameters;

/** How much of each bin a zone's frequency limits and filters let through. */
public final class Gates {
  private static final Measure[] MEASURES = Measure.values();

  private final BinMeasures measures;
  private final Band[] bands = new Band[Parameters.ZONES];
  private final float[][] gates;
  private final float[] passed;
  private final float[] edge;

  public Gates(Frame frame) {
    int bins = frame.format().bins();
    measures = new BinMeasures(frame);
    Arrays.setAll(bands, zone -> new Band(frame.format()));
    gates = new float[Parameters.ZONES][bins];
    passed = new float[bins];
    edge = new float[bins];
  }

  /** 0 to 1 for each bin of the current frame, for reading only. */
  public float[] of(Zone zone) {
    float[] gate = bands[zone.index()].of(zone);
    for (Measure measure : MEASURES) {
      if (pass(zone, measure)) {
        Vectors.multiply(gate, passed, gates[zone.index()]);
        gate = gates[zone.index()];
      }
    }
    return gate;
  }

  /** Fills {@link #passed}, or returns false if the filter passes everything. */
  private boolean pass(Zone zone, Measure measure) {
    RangeParameters range = measure.rangeIn(zone.parameters());
    boolean hasLow = zone.get(range.low()) > range.low().min();
    boolean hasHigh = zone.get(range.high()) < range.high().max();
    boolean inverted = zone.isOn(range.invert());
    if (!hasLow && !hasHigh && !inverted) {
      return false;
    }
    // An edge is a ramp over 1 / slope of the whole range, so a hard slope makes it the paper's.
    float steepness = zone.slope() / (float) (range.high().max() - range.low().min());
    Arrays.fill(passed, 1);
    if (hasLow) {
      applyEdge(measures.of(measure), zone.get(range.low()), steepness);
    }
    if (hasHigh) {
      applyEdge(measures.of(measure), zone.get(range.high()), -steepness);
    }
    if (inverted) {
      Vectors.affine(passed, -1, 1, passed);
    }
    return true;
  }

  private void applyEdge(float[] measured, float at, float steepness) {
    Vectors.affine(measured, 1, -at, edge);
    Vectors.affine(edge, steepness, 0.5f, edge);
    Vectors.clamp(0, 1, edge);
    Vectors.multiply(passed, edge, passed);
  }
}
