package org.panlens.internal.focus;

import static org.panlens.internal.math.Functions.sqrt;

import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Latency;

/**
 * All that Focus knows of the mix, whatever the zone. It depends on this frame and earlier ones.
 */
public final class MixStatistics {
  /** Running means are tuned for the studio hop; with a shorter one, the slow ones skip frames. */
  private static final double STUDIO_HOP_SECONDS = 0.0222;

  static final int NEIGHBOURHOODS = 14;
  static final int NEIGHBOURHOODS_WITH_LEVEL = 11;

  final FocusBands bands;

  final Neighbourhood now; // the band itself
  final Neighbourhood near; // 5 bands
  final Neighbourhood fast; // 3 bands over 45 ms
  final Neighbourhood medium; // the band over 220 ms
  final Neighbourhood slow; // 3 bands over 1.5 s
  private final Neighbourhood before; // the band, one studio hop earlier
  private final Neighbourhood lower; // the band below
  private final Neighbourhood upper; // the band above
  private final Neighbourhood firstSubframe; // the band in one stretch of the frame
  private final Neighbourhood secondSubframe; // and in a later one
  private final Neighbourhood wide; // 23 bands
  private final Neighbourhood broad; // 81 bands, flattened
  private final Neighbourhood lasting; // 27 bands over 0.7 s, flattened
  private final Neighbourhood harmonic; // a fifth and an octave up and down, flattened

  /** All of the above, in that order. The powers of the flattened ones do not compare. */
  final Neighbourhood[] neighbourhoods;

  final SourceMap sources;
  final SourceMap recentSources;
  final PowerByPosition powerByPosition;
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
  private final SubframeCovariance first;
  private final SubframeCovariance second;
  private final int[][] harmonics;
  private final float[] lowEmphasis;
  private final BandCovariance[] history;
  private final BandCovariance three;
  private final BandCovariance flat;
  private final BandCovariance flatWide;
  private final BandCovariance between;
  private final BandCovariance scratch;
  private final float[] row;
  private final float[] weights;
  private float gain;
  private int phase;
  private boolean described;

  public MixStatistics(FrameFormat format) {
    bands = new FocusBands(format);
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
    powerByPosition = new PowerByPosition(count, keep(hop * period, 3));
    // A live frame is heard only at its end, so both subframes lie there.
    first = live ? new SubframeCovariance(bands, 0.92, 2) : new SubframeCovariance(bands, 0.25, 1);
    second = live ? new SubframeCovariance(bands, 0.95, 7) : new SubframeCovariance(bands, 0.75, 1);
    harmonics =
        new int[][] {
          bands.multiples(0.5), bands.multiples(2 / 3.0), bands.multiples(1.5), bands.multiples(2)
        };
    neighbourhoods = new Neighbourhood[NEIGHBOURHOODS];
    for (int i = 0; i < NEIGHBOURHOODS; i++) {
      neighbourhoods[i] = new Neighbourhood(count);
    }
    now = neighbourhoods[0];
    near = neighbourhoods[1];
    fast = neighbourhoods[2];
    medium = neighbourhoods[3];
    slow = neighbourhoods[4];
    before = neighbourhoods[5];
    lower = neighbourhoods[6];
    upper = neighbourhoods[7];
    firstSubframe = neighbourhoods[8];
    secondSubframe = neighbourhoods[9];
    wide = neighbourhoods[10];
    broad = neighbourhoods[11];
    lasting = neighbourhoods[12];
    harmonic = neighbourhoods[13];
    history = new BandCovariance[period];
    for (int i = 0; i < period; i++) {
      history[i] = new BandCovariance(count);
    }
    three = new BandCovariance(count);
    flat = new BandCovariance(count);
    flatWide = new BandCovariance(count);
    between = new BandCovariance(count);
    scratch = new BandCovariance(count);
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
    for (Neighbourhood neighbourhood : neighbourhoods) {
      neighbourhood.covariance.clear();
    }
    for (BandCovariance past : history) {
      past.clear();
    }
    leveller.reset();
    sources.clear();
    recentSources.clear();
    powerByPosition.clear();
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

  /** Completes the neighbourhoods of the frame last listened to, once for all zones. */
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
    first.measure(frame, firstSubframe.covariance);
    firstSubframe.covariance.scale(gain);
    second.measure(frame, secondSubframe.covariance);
    secondSubframe.covariance.scale(gain);
    between.blur(three, 3, scratch);
    wide.covariance.blur(between, 7, scratch);
    broad.covariance.blur(flatWide, 27, scratch);
    harmonic.covariance.gather(flat, harmonics);
    for (Neighbourhood neighbourhood : neighbourhoods) {
      if (neighbourhood != near) {
        neighbourhood.describe();
      }
    }
    now.place(row, nowPlace);
    fast.place(row, fastPlace);
  }

  private void describeNear() {
    near.describe();
    near.place(row, nearPlace);
    // Down to the fourth root of their power, so that a few loud bands do not speak for all.
    BandArrays.fourthRoot(three.power, 0, row);
    BandArrays.divide(row, three.power, 0, row);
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
    BandArrays.divide(weights, row, 0, row);
    float purity = weightedMean(row, flat.power);
    Vectors.multiply(row, three.power, row);
    powerByPosition.remember(nearPlace, row);

    Vectors.affine(near.spread, -20, 1, row);
    BandArrays.clamp(row, 0, 1, row);
    Vectors.multiply(weights, row, weights);
    BandArrays.divide(weights, near.spread, 3e-4f, weights);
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

  private static float keep(double hopSeconds, double timeConstant) {
    return (float) StrictMath.exp(-hopSeconds / timeConstant);
  }
}
