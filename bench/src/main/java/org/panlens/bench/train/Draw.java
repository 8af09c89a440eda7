package org.panlens.bench.train;

import org.panlens.bench.train.audio.Dice;
import org.panlens.bench.train.audio.Mix;
import org.panlens.internal.focus.Features;
import org.panlens.internal.stft.Spectrum;

/**
 * Fills one lesson. Bands are drawn more often where an error would be large, and weigh less in
 * proportion, so the sample is small and unbiased.
 */
final class Draw {
  final Aim aim;
  final Lesson lesson;

  private final Truth truth;
  private final float[] shares;
  private final int[] cells = new int[Lesson.EXAMPLES];
  private final float[] weights = new float[Lesson.EXAMPLES];
  private final int[] slots = new int[Lesson.EXAMPLES];
  private int done;

  Draw(Mix mix, Truth truth, Aim aim, Dice dice) {
    this.truth = truth;
    this.aim = aim;
    int bands = truth.bands.count();
    shares = new float[mix.sources().size()];
    float[] part = new float[Truth.FRAMES * bands];
    float[] all = new float[part.length];
    for (int source = 0; source < shares.length; source++) {
      float share = aim.share(mix.sources().get(source));
      shares[source] = share;
      float[] powers = truth.powers[source];
      for (int cell = 0; cell < all.length; cell++) {
        all[cell] += powers[cell];
        part[cell] += share * share * powers[cell];
      }
    }
    float[] emphasis = new float[bands];
    for (int band = 0; band < bands; band++) {
      emphasis[band] = aim.emphasis(truth.bands.frequency(band));
    }
    double partEnergy = 0;
    double mixEnergy = 1e-20;
    double total = 0;
    float[] chances = new float[all.length];
    for (int cell = 0; cell < all.length; cell++) {
      float weight = emphasis[cell % bands];
      partEnergy += weight * part[cell];
      mixEnergy += weight * all[cell];
      double risk = weight * Math.sqrt((double) all[cell] * (part[cell] + 0.02f * all[cell]));
      double root = Math.sqrt(risk + 1e-24);
      chances[cell] = (float) (root * Math.sqrt(root));
      total += chances[cell];
    }
    boolean empty = partEnergy < 1e-4 * mixEnergy;
    lesson = new Lesson(mix.style(), empty);
    double reference = partEnergy + (empty ? 0.05 : 2e-3) * mixEnergy;
    double step = total / cells.length;
    double next = dice.between(0, 0.99) * step;
    double passed = chances[0];
    for (int example = 0, cell = 0; example < cells.length; example++, next += step) {
      while (passed < next && cell + 1 < chances.length) {
        passed += chances[++cell];
      }
      cells[example] = cell;
      weights[example] = (float) (emphasis[cell % bands] * step / chances[cell] / reference);
      int other = dice.below(example + 1);
      slots[example] = slots[other];
      slots[other] = example;
    }
  }

  /** Whether any example comes from this one of the truth's frames. Ask in rising order. */
  boolean wants(int index) {
    return done < cells.length && cells[done] / truth.bands.count() == index;
  }

  /** Takes this frame's examples. */
  void take(int index, Spectrum mix, Features features) {
    float cos = (float) Math.cos(Features.angle(aim.position()));
    float sin = (float) Math.sin(Features.angle(aim.position()));
    for (; wants(index); done++) {
      int band = cells[done] % truth.bands.count();
      lesson.describe(slots[done], features, band);
      for (int bin = truth.bands.start(band); bin < truth.bands.end(band); bin++) {
        float leftRe = 0;
        float leftIm = 0;
        float rightRe = 0;
        float rightIm = 0;
        for (int source = 0; source < shares.length; source++) {
          Spectrum spectrum = truth.spectra[source][index];
          leftRe += shares[source] * spectrum.leftRe[bin];
          leftIm += shares[source] * spectrum.leftIm[bin];
          rightRe += shares[source] * spectrum.rightRe[bin];
          rightIm += shares[source] * spectrum.rightIm[bin];
        }
        add(cos, sin, mix.leftRe[bin], mix.rightRe[bin], leftRe, rightRe);
        add(cos, sin, mix.leftIm[bin], mix.rightIm[bin], leftIm, rightIm);
      }
    }
  }

  private void add(float cos, float sin, float left, float right, float partLeft, float partRight) {
    lesson.add(
        slots[done],
        weights[done],
        cos * left + sin * right,
        cos * right - sin * left,
        cos * partLeft + sin * partRight,
        cos * partRight - sin * partLeft);
  }
}
