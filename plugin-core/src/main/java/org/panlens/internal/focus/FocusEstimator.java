package org.panlens.internal.focus;

import java.nio.FloatBuffer;
import java.util.Locale;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.method.Estimator;
import org.panlens.internal.method.Overlap;
import org.panlens.internal.method.Zone;
import org.panlens.internal.network.Network;
import org.panlens.internal.stft.Frame;
import org.panlens.internal.stft.FrameFormat;
import org.panlens.internal.stft.Spectrum;

/**
 * The Focus method. A mask gives a whole bin to one source; a 2x2 filter can also cancel the other
 * source in it. The network's filter gives way to the zone's plain shape where that is known to be
 * right: in bands that hold one source alone, and in zones that span most of the panorama.
 */
public final class FocusEstimator implements Estimator {
  /** From this width on, the network is not run. */
  private static final float PLAIN_WIDTH = 200;

  /** Up to this width, the network decides alone. */
  private static final float LEARNED_WIDTH = 140;

  /** A band holds one source when all else in it is some 55 dB down, and several from 47 dB. */
  private static final float LONE_SPREAD = 3e-6f;

  private static final float MIXED_SPREAD = 2e-5f;

  private final MixStatistics statistics;
  private final FocusFeatures features;
  private final Network network;
  private final FloatBuffer rowsTensor;
  private final FloatBuffer scalarsTensor;
  private final FloatBuffer outputsTensor;
  private final float[][] outputs;
  private final BandFilter filter;
  private final Overlap overlap;
  private final float[] gains;
  private final float[] shares;
  private boolean started;

  /** Loads the network, and throws what {@link Network} throws. */
  public FocusEstimator(FrameFormat format) {
    statistics = new MixStatistics(format);
    int bands = statistics.bands.count();
    features = new FocusFeatures(statistics);
    String file = format.latency().name().toLowerCase(Locale.ROOT).concat(".onnx");
    network = new Network(FocusEstimator.class, file, bands);
    rowsTensor = network.tensor("rows");
    scalarsTensor = network.tensor("scalars");
    outputsTensor = network.tensor("outputs");
    outputs = new float[BandFilter.OUTPUTS][bands];
    filter = new BandFilter(statistics.bands);
    overlap = new Overlap(format.bins());
    gains = new float[bands];
    shares = new float[bands];
  }

  @Override
  public void reset() {
    statistics.reset();
    started = false;
  }

  /**
   * Time starts at the first sound, so that the length of a host's silent pre-roll is no matter.
   */
  @Override
  public void listen(Frame frame) {
    started = started || Vectors.max(frame.leftPower()) + Vectors.max(frame.rightPower()) > 0;
    if (started) {
      statistics.listen(frame.mix());
    }
  }

  @Override
  public boolean ready() {
    return started;
  }

  @Override
  public void estimate(Frame frame, Zone zone, Spectrum part) {
    Spectrum mix = frame.mix();
    float position = zone.position();
    float width = zone.width();
    if (width < PLAIN_WIDTH) {
      features.describe(mix, position, width);
      runNetwork();
      filter.set(outputs, features.cancellers);
    } else {
      statistics.describe(mix);
      filter.clear();
    }
    float plainness = (width - LEARNED_WIDTH) / (PLAIN_WIDTH - LEARNED_WIDTH);
    plainness = Math.max(0, Math.min(1, plainness));
    findPlainGains(position, width, plainness);
    float slope = 1 / (MIXED_SPREAD - LONE_SPREAD);
    Vectors.affine(statistics.near.spread, -slope, slope * MIXED_SPREAD, shares);
    BandArrays.clamp(shares, plainness, 1, shares);
    filter.blend(gains, shares);
    filter.apply(mix, position, part);
  }

  /** The filter is linear, so the parts of all the stems add up to that of the frame. */
  @Override
  public void estimateWithin(Spectrum stems, Zone zone, Spectrum part) {
    filter.apply(stems, zone.position(), part);
  }

  @Override
  public boolean contest(Zone zone, Spectrum part, Zone rival, float[] claim) {
    return overlap.contest(zone, part, rival, claim);
  }

  private void runNetwork() {
    int bands = gains.length;
    for (int row = 0; row < FocusFeatures.ROWS; row++) {
      rowsTensor.put(row * bands, features.rows[row]);
    }
    scalarsTensor.put(0, features.scalars);
    network.run();
    for (int row = 0; row < outputs.length; row++) {
      outputsTensor.get(row * bands, outputs[row]);
    }
  }

  /** Like the network, this leaves opposite polarity out of all but the widest zones. */
  private void findPlainGains(float position, float width, float plainness) {
    statistics.near.balance(shares, gains);
    FocusShape.at(gains, position, width, gains);
    statistics.near.polarity(plainness, shares);
    Vectors.multiply(gains, shares, gains);
  }
}
