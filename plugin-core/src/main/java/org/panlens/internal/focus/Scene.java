package org.panlens.internal.focus;

import static org.panlens.internal.math.Functions.sqrt;

import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Latency;

/**
 * All that Focus knows of the mix, whatever the zone. It depends on this frame and earlier ones.
 */
public final class Scene {
  /** Memories are tuned for the studio hop; with a shorter one, the slow ones skip frames. */
  private static final double STUDIO_HOP_SECONDS = 0.0222;

  static final int VIEWS = 14;
  static final int VIEWS_WITH_LEVEL = 11;

  final Bands bands;

  final View now; // the band itself
  final View near; // 5 bands
  final View fast; // 3 bands over 45 ms
  final View medium; // the band over 220 ms
  final View slow; // 3 bands over 1.5 s
  private final View before; // the band, one studio hop earlier
  private final View lower; // the band below
  private final View upper; // the band above
  private final View firstGlance; // the band in one stretch of the frame
  private final View secondGlance; // and in a later one
  private final View wide; // 23 bands
  private final View broad; // 81 bands, flattened
  private final View lasting; // 27 bands over 0.7 s, flattened
  private final View harmonic; // a fifth and an octave up and down, flattened

  /** All of the above, in that order. The powers of the flattened ones do not compare. */
  final View[] views;

  final SourceMap sources;
  final SourceMap recentSources;
  final BandMemory memory;
  final float[] nowPlace;
  final float[] nearPlace;
  final float[] fastPlace;

  /** The running mean of the bands' powers. */
  float meanPower;

  /** The running mean of how little the loud bands spread: low in reverberant or dense music. */
  float clarity;

  private final int period;
  private final float fastKeep;
  private final float mediumKeep;
  private final float slowKeep;
  private final float lastingKeep;
  private final Leveller leveller;
  private final Glance first;
  private final Glance second;
  private final int[][] harmonics;
  private final float[] lowEmphasis;
  private final Covariance[] history;
  private final Covariance three;
  private final Covariance flat;
  private final Covariance flatWide;
  private final Covariance between;
  private final Covariance scratch;
  private final float[] row;
  private final float[] weights;
  private float gain;
  private int phase;
  private boolean described;

  public Scene(FrameFormat format) {
    bands = new Bands(format);
    boolean fine = format.latency() == Latency.FINE;
    boolean live = format.latency() == Latency.LIVE;
    int count = bands.count();
    period = live ? 4 : 1;
    double hop = STUDIO_HOP_SECONDS * (fine ? 2 : 1) / period;
    fastKeep = keep(hop, 0.045);
    mediumKeep = keep(hop, 0.22);
    slowKeep = keep(hop * period, 1.5);
    lastingKeep = keep(hop * period, 0.7);
    leveller = new Leveller(keep(hop, 1));
    sources = new SourceMap(keep(hop * period, 8));
    recentSources = new SourceMap(keep(hop * period, 0.05));
    memory = new BandMemory(count, keep(hop * period, 3));
    // A live frame is heard only at its end, so both glances look there.
    first = live ? new Glance(bands, 0.92, 2) : new Glance(bands, 0.25, 1);
    second = live ? new Glance(bands, 0.95, 7) : new Glance(bands, 0.75, 1);
    harmonics =
        new int[][] {
          bands.multiples(0.5), bands.multiples(2 / 3.0), bands.multiples(1.5), bands.multiples(2)
        };
    views = new View[VIEWS];
    for (int i = 0; i < VIEWS; i++) {
      views[i] = new View(count);
    }
    now = views[0];
    near = views[1];
    fast = views[2];
    medium = views[3];
    slow = views[4];
    before = views[5];
    lower = views[6];
    upper = views[7];
    firstGlance = views[8];
    secondGlance = views[9];
    wide = views[10];
    broad = views[11];
    lasting = views[12];
    harmonic = views[13];
    history = new Covariance[period];
    for (int i = 0; i < period; i++) {
      history[i] = new Covariance(count);
    }
    three = new Covariance(count);
    flat = new Covariance(count);
    flatWide = new Covariance(count);
    between = new Covariance(count);
    scratch = new Covariance(count);
    nowPlace = new float[count];
    nearPlace = new float[count];
    fastPlace = new float[count];
    row = new float[count];
    weights = new float[count];
    lowEmphasis = new float[count];
    for (int band = 0; band < count; band++) {
      float bins = bands.end(band) - bands.start(band);
      lowEmphasis[band] = sqrt(Math.min(bins, 8) / (bands.frequency(band) + 20));
    }
  }

  /** Forgets all that it has heard. */
  public void reset() {
    for (View view : views) {
      view.covariance.clear();
    }
    for (Covariance past : history) {
      past.clear();
    }
    leveller.reset();
    sources.clear();
    recentSources.clear();
    memory.clear();
    meanPower = 0;
    clarity = 0;
    phase = 0;
  }

  /** Takes in the next frame. This is all the work that is done while no zone asks for a part. */
  public void listen(Spectrum frame) {
    now.covariance.measure(frame, bands);
    gain = leveller.gain(weightedMean(now.covariance.power, lowEmphasis));
    now.covariance.scale(gain);
    before.covariance.copy(history[phase]);
    history[phase].copy(now.covariance);
    three.blur(now.covariance, 1, scratch);
    near.covariance.blur(three, 1, scratch);
    fast.covariance.follow(three, fastKeep);
    medium.covariance.follow(now.covariance, mediumKeep);
    if (phase == 0) {
      describeNear();
      remember();
    }
    described = false;
    phase = (phase + 1) % period;
  }

  /** Completes the views of the frame last listened to, once for all zones. */
  void describe(Spectrum frame) {
    if (described) {
      return;
    }
    described = true;
    if (phase != 1 % period) {
      describeNear();
    }
    lower.covariance.shift(now.covariance, 1);
    upper.covariance.shift(now.covariance, -1);
    first.measure(frame, firstGlance.covariance);
    firstGlance.covariance.scale(gain);
    second.measure(frame, secondGlance.covariance);
    secondGlance.covariance.scale(gain);
    between.blur(three, 3, scratch);
    wide.covariance.blur(between, 7, scratch);
    broad.covariance.blur(flatWide, 27, scratch);
    harmonic.covariance.gather(flat, harmonics);
    for (View view : views) {
      if (view != near) {
        view.describe();
      }
    }
    now.place(row, nowPlace);
    fast.place(row, fastPlace);
  }

  private void describeNear() {
    near.describe();
    near.place(row, nearPlace);
    // Down to the fourth root of their power, so that a few loud bands do not speak for all.
    Rows.fourthRoot(three.power, 0, row);
    Rows.divide(row, three.power, 0, row);
    flat.weigh(three, row);
    between.blur(flat, 3, scratch);
    flatWide.blur(between, 9, scratch);
  }

  private void remember() {
    slow.covariance.follow(three, slowKeep);
    lasting.covariance.follow(flatWide, lastingKeep);

    // Opposite polarity has no position, however pure it is.
    near.polarity(0, weights);
    Vectors.affine(near.spread, 300, 1, row);
    Rows.divide(weights, row, 0, row);
    float purity = weightedMean(row, flat.power);
    Vectors.multiply(row, three.power, row);
    memory.remember(nearPlace, row);

    Vectors.affine(near.spread, -20, 1, row);
    Rows.clamp(row, 0, 1, row);
    Vectors.multiply(weights, row, weights);
    Rows.divide(weights, near.spread, 3e-4f, weights);
    Vectors.multiply(weights, flat.power, weights);
    Vectors.multiply(weights, lowEmphasis, weights);
    sources.vote(nearPlace, weights);
    recentSources.vote(nearPlace, weights);

    float power = weightedMean(three.power, lowEmphasis);
    meanPower = slowKeep * meanPower + (1 - slowKeep) * power;
    clarity = slowKeep * clarity + (1 - slowKeep) * purity;
  }

  private static float weightedMean(float[] values, float[] weights) {
    float sum = 0;
    float total = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i] * weights[i];
      total += weights[i];
    }
    return sum / total;
  }

  private static float keep(double hopSeconds, double memorySeconds) {
    return (float) StrictMath.exp(-hopSeconds / memorySeconds);
  }
}
