package org.panlens.internal.informed.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.panlens.PanlensException;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.format.StemModel;
import org.panlens.internal.informed.signal.StereoSource;

/** The first pass: the mix, measured as it is read. */
final class MeasuredMix implements StereoSource {
  /** Nearer than this, in position units, two stems cannot be told apart by inversion. */
  private static final double APART = 2;

  private static final float SILENCE = 1e-4f;

  private final List<StemInput> inputs;
  private final StemMixdown mixdown;
  private final List<StemCovariance> covariances;
  private long length;
  private double weight;
  private float peak;
  private long peakAt;

  MeasuredMix(List<StemInput> inputs, StemMixdown mixdown) {
    this.inputs = inputs;
    this.mixdown = mixdown;
    covariances = inputs.stream().map(input -> new StemCovariance()).toList();
  }

  @Override
  public int read(float[] left, float[] right, int count) {
    int read = mixdown.read(left, right, count);
    for (int stem = 0; stem < covariances.size(); stem++) {
      covariances.get(stem).add(mixdown.left(stem), mixdown.right(stem));
      if (!Double.isFinite(covariances.get(stem).energy())) {
        throw new PanlensException(
            "the stem " + inputs.get(stem).name() + " has a sample that is NaN or infinite");
      }
    }
    for (int n = 0; n < read; n++) {
      if (Math.abs(left[n]) > peak || Math.abs(right[n]) > peak) {
        peak = Math.max(Math.abs(left[n]), Math.abs(right[n]));
        peakAt = length + n;
      }
    }
    length += read;
    weight += weight(left, right, read);
    return read;
  }

  /**
   * The share of the budget that some samples get. Sound counts in full, and silence for a tenth.
   */
  static double weight(float[] left, float[] right, int count) {
    int sounding = 0;
    for (int n = 0; n < count; n++) {
      sounding += Math.abs(left[n]) + Math.abs(right[n]) > SILENCE ? 1 : 0;
    }
    return sounding + 0.1 * (count - sounding);
  }

  /** Of the whole song, in samples. */
  double weight() {
    return weight;
  }

  /** Whether the index codecs are at their best: mono stems, each in a place of its own. */
  boolean suitsAnIndex() {
    double[] places = covariances.stream().mapToDouble(StemCovariance::position).sorted().toArray();
    return covariances.stream().allMatch(StemCovariance::isMono)
        && IntStream.range(1, places.length).allMatch(n -> places[n] - places[n - 1] >= APART);
  }

  /** Each stem's mean square, over both channels together. */
  double[] powers() {
    return covariances.stream().mapToDouble(stem -> stem.energy() / weight).toArray();
  }

  /** Refuses a song that cannot be packed. */
  SideHeader header(SideCodec codec) {
    int rate = inputs.get(0).sampleRate();
    if (peak == 0) {
      throw new PanlensException(
          length == 0 ? "the stems are empty" : "the stems add up to silence");
    }
    if (peak > 1 + 1e-6) {
      double over = Math.ceil(200 * Math.log10(peak)) / 10;
      throw new PanlensException(
          String.format(
              Locale.ROOT,
              "the sum of the stems clips, by %.1f dB at %.1f s: turn them down with --gain -%.1f or lower",
              over,
              (double) peakAt / rate,
              over));
    }
    List<StemModel> stems = new ArrayList<>();
    for (int stem = 0; stem < inputs.size(); stem++) {
      StemCovariance measured = covariances.get(stem);
      String name = inputs.get(stem).name();
      if (codec.hasIndex() && !measured.isMono()) {
        throw new PanlensException(
            "the " + codec + " codec needs mono stems, and " + name + " is stereo");
      }
      stems.add(new StemModel(name, measured.position(), measured.axes(codec)));
    }
    return codec.header(rate, length, stems);
  }
}
