package org.panlens.link;

import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;
import org.panlens.internal.stems.StemLevels;
import org.panlens.param.Parameters;

/** A view of a {@code pl_meters}: what the engine measured in one frame. It allocates nothing. */
public final class FrameMeters {
  private static final int HAS_STEMS = Parameters.ZONES;
  private static final int POWERS = HAS_STEMS + 1;

  /** In floats. */
  static final int SIZE = POWERS + StemLevels.SIZE;

  private final FloatBuffer floats;

  FrameMeters(FloatBuffer floats) {
    this.floats = floats;
  }

  public void setReduction(int zone, double decibels) {
    floats.put(zone, (float) decibels);
  }

  /** Null for a frame that was not split. */
  public void setStems(@Nullable StemLevels levels) {
    floats.put(HAS_STEMS, levels == null ? 0 : 1);
    if (levels != null) {
      floats.put(POWERS, levels.powers());
    }
  }

  double reduction(int zone) {
    return floats.get(zone);
  }

  /** False for a frame that was not split. */
  boolean readStems(StemLevels levels) {
    boolean split = floats.get(HAS_STEMS) != 0;
    if (split) {
      floats.get(POWERS, levels.powers());
    }
    return split;
  }
}
