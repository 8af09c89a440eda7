package org.panlens.internal.filter;

import org.panlens.param.RangeParameters;
import org.panlens.param.ZoneParameters;

/** What a filter selects bins by. */
public enum Measure {
  /** The size of the phase difference between the channels, in degrees. */
  PHASE,
  /** Power, in decibels against the frame's largest. */
  LEVEL,
  /** The variance of magnitude over time, in decibels against the frame's largest. */
  VARIANCE;

  public RangeParameters rangeIn(ZoneParameters zone) {
    return switch (this) {
      case PHASE -> zone.phase();
      case LEVEL -> zone.level();
      case VARIANCE -> zone.variance();
    };
  }
}
