package org.panlens.internal.focus;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Spectrum;

/**
 * The network's inputs: the mix's statistics as seen from one zone. All are ratios, so no level
 * matters, and all lie between -4 and 4. Any change here needs new weights.
 *
 * <p>Rotated to the zone, a signal has a part <em>along</em> the zone's direction and a part
 * <em>across</em> it, in which a source at the zone's centre cancels. Of a neighbourhood's power,
 * {@code across} is the share of the second, and {@code lean} the covariance of the two.
 */
public final class FocusFeatures {
  /** How many inputs differ from band to band. */
  public static final int ROWS = 80;

  /** How many inputs are the same for all bands. */
  public static final int SCALARS = 28;

  /** How many guesses there are at the multiple of "across" that cancels the other sources. */
  public static final int CANCELLERS = 6;

  /** The first neighbourhoods are of one band or few, so that one rival source is a fair guess. */
  private static final int CLOSE_NEIGHBOURHOODS = 4;

  private static final float NEIGHBOUR_WIDTH = 4;
  private static final double RADIANS_A_UNIT = Math.PI / 400;

  /** No canceller may make a band more than this many times louder. */
  private static final float MOST_GAIN = 1.5f;

  public final float[][] rows;
  public final float[] scalars = new float[SCALARS];
  public final float[][] cancellers;

  private final MixStatistics statistics;
  private final AdjacentSources neighbours = new AdjacentSources();
  private final float[] frequency;
  private final float[] across;
  private final float[] lean;
  private final float[] limit;
  private final float[] scratch;
  private final float[] other;
  private float position;
  private float width;
  private float leftCotangent;
  private float rightCotangent;
  private int filled;

  public FocusFeatures(MixStatistics statistics) {
    this.statistics = statistics;
    int bands = statistics.bands.count();
    rows = new float[ROWS][bands];
    cancellers = new float[CANCELLERS][bands];
    across = new float[bands];
    lean = new float[bands];
    limit = new float[bands];
    scratch = new float[bands];
    other = new float[bands];
    frequency = new float[bands];
    for (int band = 0; band < bands; band++) {
      frequency[band] =
          (float) StrictMath.log(Math.min(statistics.bands.frequency(band), 2048) + 2) - 4;
    }
  }

  /** The angle of a position's direction from the left channel's. */
  public static double angle(double position) {
    return (position + 100) * RADIANS_A_UNIT;
  }

  /** Describes the frame that the statistics have just taken in. */
  public void describe(Spectrum frame, double zonePosition, double zoneWidth) {
    position = (float) zonePosition;
    width = (float) zoneWidth;
    statistics.describe(frame);
    neighbours.find(statistics.sources, position, width);
    leftCotangent = -cotangent(neighbours.left);
    rightCotangent = cotangent(neighbours.right);
    filled = 0;
    float sin = (float) Math.sin(2 * RADIANS_A_UNIT * position);
    float cos = (float) Math.cos(2 * RADIANS_A_UNIT * position);
    for (int index = 0; index < MixStatistics.NEIGHBOURHOODS; index++) {
      Neighbourhood neighbourhood = statistics.neighbourhoods[index];
      BandArrays.mix(-0.5f * sin, neighbourhood.x, -0.5f * cos, neighbourhood.y, 0.5f, across);
      BandArrays.mix(0.5f * cos, neighbourhood.x, -0.5f * sin, neighbourhood.y, 0, lean);
      BandArrays.eighthRoot(across, 2e-5f, next());
      BandArrays.signedRoot(lean, 0.01f, next());
      BandArrays.eighthRoot(neighbourhood.spread, 2e-6f, next());
      if (index > 0 && index < MixStatistics.NEIGHBOURHOODS_WITH_LEVEL) {
        BandArrays.contrast(neighbourhood.level, statistics.now.level, next());
      }
      if (index < CLOSE_NEIGHBOURHOODS) {
        describeClosely(neighbourhood, index);
      }
    }
    describePlaces();
    describePowerByPosition();
    Arrays.fill(scratch, statistics.meanPower);
    BandArrays.eighthRoot(scratch, BandArrays.FLOOR, scratch);
    BandArrays.contrast(statistics.now.level, scratch, next());
    BandArrays.copy(frequency, next());
    assert filled == ROWS : filled;
    ZoneSummary.write(statistics, neighbours, position, width, scalars);
    boundCancellers();
  }

  private void describeClosely(Neighbourhood neighbourhood, int index) {
    // The least share that the zone's centre can have if all else lies beyond the neighbours.
    float onAcross = leftCotangent * rightCotangent - 1;
    BandArrays.mix(onAcross, across, -(leftCotangent + rightCotangent), lean, 1, scratch);
    BandArrays.squash(scratch, 1, next());

    for (int i = 0; i < across.length; i++) {
      across[i] = Math.abs(across[i]) + 1e-6f;
    }
    findRival();
    statistics.sources.at(other, next());
    if (neighbourhood.equals(statistics.near)) {
      statistics.recentSources.at(other, next());
      statistics.powerByPosition.at(other, scratch);
      BandArrays.divide(scratch, statistics.powerByPosition.total, BandArrays.FLOOR, scratch);
      BandArrays.fourthRoot(scratch, 1e-4f, next());
    }
    if (neighbourhood.equals(statistics.near) || neighbourhood.equals(statistics.fast)) {
      // The most that the zone's centre can have.
      BandArrays.divide(neighbourhood.spread, across, 1e-5f, scratch);
      BandArrays.fourthRoot(scratch, 1e-4f, next());
    }
    if (neighbourhood.equals(statistics.now)) {
      // One band of one frame is too little to regress on, so this canceller only sets a scale.
      BandArrays.inverseRoot(0.5f, across, 3e-3f, cancellers[index]);
      BandArrays.inverseRoot(MOST_GAIN, across, 1e-5f, limit);
    } else {
      BandArrays.divide(lean, across, 1e-4f, cancellers[index]);
    }
  }

  /** Were there one source besides the zone's, this is where it would be: from -200 to 200. */
  private void findRival() {
    BandArrays.angle(lean, across, other);
    for (int i = 0; i < other.length; i++) {
      other[i] = position + (200 - 2 * other[i]);
    }
    for (int i = 0; i < other.length; i++) {
      other[i] -= 400 * Math.max(0, Math.min(1, 1e6f * (other[i] - 200)));
    }
  }

  private void describePlaces() {
    FocusShape.at(statistics.nowPlace, position, width, next());
    FocusShape.at(statistics.nearPlace, position, width, next());
    FocusShape.at(statistics.fastPlace, position, width, next());
    statistics.sources.at(statistics.nowPlace, next());
    statistics.sources.at(statistics.nearPlace, next());
    statistics.sources.at(statistics.fastPlace, next());
    statistics.recentSources.at(statistics.nearPlace, next());
  }

  private void describePowerByPosition() {
    statistics.powerByPosition.around(position, width, other);
    BandArrays.eighthRoot(other, 0, scratch);
    BandArrays.contrast(scratch, statistics.now.level, next());
    BandArrays.divide(other, statistics.powerByPosition.total, BandArrays.FLOOR, other);
    BandArrays.fourthRoot(other, 1e-5f, next());
    // The same share over 9 bands, and over 27.
    blur(other, 1);
    blur(other, 3);
    BandArrays.fourthRoot(other, 1e-5f, next());
    blur(other, 9);
    BandArrays.fourthRoot(other, 1e-5f, next());
    describeShareOf(position - neighbours.left);
    describeShareOf(position + neighbours.right);
    BandArrays.eighthRoot(statistics.powerByPosition.total, BandArrays.FLOOR, scratch);
    BandArrays.contrast(scratch, statistics.slow.level, next());
  }

  private void describeShareOf(float neighbour) {
    statistics.powerByPosition.around(neighbour, NEIGHBOUR_WIDTH, other);
    BandArrays.divide(other, statistics.powerByPosition.total, BandArrays.FLOOR, other);
    BandArrays.fourthRoot(other, 1e-5f, next());
  }

  /** The last two cancellers are for the neighbours. */
  private void boundCancellers() {
    Arrays.fill(cancellers[CLOSE_NEIGHBOURHOODS], leftCotangent);
    Arrays.fill(cancellers[CLOSE_NEIGHBOURHOODS + 1], rightCotangent);
    for (int index = 1; index < CANCELLERS; index++) {
      float[] canceller = cancellers[index];
      for (int i = 0; i < canceller.length; i++) {
        canceller[i] = Math.max(-limit[i], Math.min(limit[i], canceller[i]));
      }
    }
  }

  private void blur(float[] values, int distance) {
    BandArrays.shift(values, distance, scratch);
    BandArrays.shift(values, -distance, across);
    Vectors.add(scratch, across, scratch);
    BandArrays.mix(1 / 3f, values, 1 / 3f, scratch, 0, values);
  }

  private static float cotangent(float distance) {
    return (float) (1 / Math.tan(distance * RADIANS_A_UNIT));
  }

  private float[] next() {
    return rows[filled++];
  }
}
