package org.panlens.internal.focus;

import java.util.Arrays;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Spectrum;

/**
 * The network's inputs: a scene as seen from one zone. All are ratios, so no level matters, and all
 * lie between -4 and 4. Any change here needs new weights.
 *
 * <p>Turned to the zone, a signal has a part <em>along</em> the zone's direction and a part
 * <em>across</em> it, in which a source at the zone's centre cancels. Of a view's power, {@code
 * across} is the share of the second, and {@code lean} the covariance of the two.
 */
public final class Features {
  /** How many inputs differ from band to band. */
  public static final int ROWS = 80;

  /** How many inputs are the same for all bands. */
  public static final int SCALARS = 28;

  /** How many guesses there are at the multiple of "across" that cancels the other sources. */
  public static final int CANCELLERS = 6;

  /** The first views are of one band or few, so that one rival source is a fair guess. */
  private static final int CLOSE_VIEWS = 4;

  private static final float NEIGHBOUR_WIDTH = 4;
  private static final double RADIANS_A_UNIT = Math.PI / 400;

  /** No canceller may make a band more than this many times louder. */
  private static final float MOST_GAIN = 1.5f;

  public final float[][] rows;
  public final float[] scalars = new float[SCALARS];
  public final float[][] cancellers;

  private final Scene scene;
  private final Neighbours neighbours = new Neighbours();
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

  public Features(Scene scene) {
    this.scene = scene;
    int bands = scene.bands.count();
    rows = new float[ROWS][bands];
    cancellers = new float[CANCELLERS][bands];
    across = new float[bands];
    lean = new float[bands];
    limit = new float[bands];
    scratch = new float[bands];
    other = new float[bands];
    frequency = new float[bands];
    for (int band = 0; band < bands; band++) {
      frequency[band] = (float) StrictMath.log(Math.min(scene.bands.frequency(band), 2048) + 2) - 4;
    }
  }

  /** The angle of a position's direction from the left channel's. */
  public static double angle(double position) {
    return (position + 100) * RADIANS_A_UNIT;
  }

  /** Describes the frame that the scene has just listened to. */
  public void describe(Spectrum frame, double zonePosition, double zoneWidth) {
    position = (float) zonePosition;
    width = (float) zoneWidth;
    scene.describe(frame);
    neighbours.find(scene.sources, position, width);
    leftCotangent = -cotangent(neighbours.left);
    rightCotangent = cotangent(neighbours.right);
    filled = 0;
    float sin = (float) Math.sin(2 * RADIANS_A_UNIT * position);
    float cos = (float) Math.cos(2 * RADIANS_A_UNIT * position);
    for (int index = 0; index < Scene.VIEWS; index++) {
      View view = scene.views[index];
      Rows.mix(-0.5f * sin, view.x, -0.5f * cos, view.y, 0.5f, across);
      Rows.mix(0.5f * cos, view.x, -0.5f * sin, view.y, 0, lean);
      Rows.eighthRoot(across, 2e-5f, next());
      Rows.signedRoot(lean, 0.01f, next());
      Rows.eighthRoot(view.spread, 2e-6f, next());
      if (index > 0 && index < Scene.VIEWS_WITH_LEVEL) {
        Rows.contrast(view.level, scene.now.level, next());
      }
      if (index < CLOSE_VIEWS) {
        describeClosely(view, index);
      }
    }
    describePlaces();
    describeMemory();
    Arrays.fill(scratch, scene.meanPower);
    Rows.eighthRoot(scratch, Rows.FLOOR, scratch);
    Rows.contrast(scene.now.level, scratch, next());
    Rows.copy(frequency, next());
    assert filled == ROWS : filled;
    ZoneSummary.write(scene, neighbours, position, width, scalars);
    boundCancellers();
  }

  private void describeClosely(View view, int index) {
    // The least share that the zone's centre can have if all else lies beyond the neighbours.
    float onAcross = leftCotangent * rightCotangent - 1;
    Rows.mix(onAcross, across, -(leftCotangent + rightCotangent), lean, 1, scratch);
    Rows.squash(scratch, 1, next());

    for (int i = 0; i < across.length; i++) {
      across[i] = Math.abs(across[i]) + 1e-6f;
    }
    findRival();
    scene.sources.at(other, next());
    if (view.equals(scene.near)) {
      scene.recentSources.at(other, next());
      scene.memory.at(other, scratch);
      Rows.divide(scratch, scene.memory.total, Rows.FLOOR, scratch);
      Rows.fourthRoot(scratch, 1e-4f, next());
    }
    if (view.equals(scene.near) || view.equals(scene.fast)) {
      // The most that the zone's centre can have.
      Rows.divide(view.spread, across, 1e-5f, scratch);
      Rows.fourthRoot(scratch, 1e-4f, next());
    }
    if (view.equals(scene.now)) {
      // One band of one frame is too little to regress on, so this canceller only sets a scale.
      Rows.inverseRoot(0.5f, across, 3e-3f, cancellers[index]);
      Rows.inverseRoot(MOST_GAIN, across, 1e-5f, limit);
    } else {
      Rows.divide(lean, across, 1e-4f, cancellers[index]);
    }
  }

  /** Were there one source besides the zone's, this is where it would be: from -200 to 200. */
  private void findRival() {
    Rows.angle(lean, across, other);
    for (int i = 0; i < other.length; i++) {
      other[i] = position + (200 - 2 * other[i]);
    }
    for (int i = 0; i < other.length; i++) {
      other[i] -= 400 * Math.max(0, Math.min(1, 1e6f * (other[i] - 200)));
    }
  }

  private void describePlaces() {
    FocusShape.at(scene.nowPlace, position, width, next());
    FocusShape.at(scene.nearPlace, position, width, next());
    FocusShape.at(scene.fastPlace, position, width, next());
    scene.sources.at(scene.nowPlace, next());
    scene.sources.at(scene.nearPlace, next());
    scene.sources.at(scene.fastPlace, next());
    scene.recentSources.at(scene.nearPlace, next());
  }

  private void describeMemory() {
    scene.memory.around(position, width, other);
    Rows.eighthRoot(other, 0, scratch);
    Rows.contrast(scratch, scene.now.level, next());
    Rows.divide(other, scene.memory.total, Rows.FLOOR, other);
    Rows.fourthRoot(other, 1e-5f, next());
    // The same share over 9 bands, and over 27.
    blur(other, 1);
    blur(other, 3);
    Rows.fourthRoot(other, 1e-5f, next());
    blur(other, 9);
    Rows.fourthRoot(other, 1e-5f, next());
    describeShareOf(position - neighbours.left);
    describeShareOf(position + neighbours.right);
    Rows.eighthRoot(scene.memory.total, Rows.FLOOR, scratch);
    Rows.contrast(scratch, scene.slow.level, next());
  }

  private void describeShareOf(float neighbour) {
    scene.memory.around(neighbour, NEIGHBOUR_WIDTH, other);
    Rows.divide(other, scene.memory.total, Rows.FLOOR, other);
    Rows.fourthRoot(other, 1e-5f, next());
  }

  /** The last two cancellers are for the neighbours. */
  private void boundCancellers() {
    Arrays.fill(cancellers[CLOSE_VIEWS], leftCotangent);
    Arrays.fill(cancellers[CLOSE_VIEWS + 1], rightCotangent);
    for (int index = 1; index < CANCELLERS; index++) {
      float[] canceller = cancellers[index];
      for (int i = 0; i < canceller.length; i++) {
        canceller[i] = Math.max(-limit[i], Math.min(limit[i], canceller[i]));
      }
    }
  }

  private void blur(float[] values, int distance) {
    Rows.shift(values, distance, scratch);
    Rows.shift(values, -distance, across);
    Vectors.add(scratch, across, scratch);
    Rows.mix(1 / 3f, values, 1 / 3f, scratch, 0, values);
  }

  private static float cotangent(float distance) {
    return (float) (1 / Math.tan(distance * RADIANS_A_UNIT));
  }

  private float[] next() {
    return rows[filled++];
  }
}
