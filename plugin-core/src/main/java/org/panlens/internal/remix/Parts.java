package org.panlens.internal.remix;

import java.util.Arrays;
import org.panlens.internal.method.Zone;
import org.panlens.internal.stft.Spectrum;
import org.panlens.param.Parameters;

/**
 * Each zone's and the rest's share of one remixed frame, for those on outputs of their own. The
 * rest is what the zones leave, so together they are the whole.
 */
public final class Parts {
  /** The rest's number, after the zones'. */
  public static final int REST = Parameters.ZONES;

  private final Spectrum[] spectra = new Spectrum[REST + 1];
  private final float[] ones;

  Parts(int bins) {
    Arrays.setAll(spectra, part -> new Spectrum(bins));
    ones = new float[bins];
    Arrays.fill(ones, 1);
  }

  /** Valid for a part that the frame's mixer {@linkplain Mixer#routes routes}. */
  public Spectrum of(int part) {
    return spectra[part];
  }

  void clear() {
    for (Spectrum spectrum : spectra) {
      spectrum.clear();
    }
  }

  /** Adds to a zone's share: so much of a source, moved as the zone moves it. */
  void add(Zone zone, Spectrum source, float[] amount, Mover mover) {
    spectra[zone.index()].addScaled(source, amount);
    if (zone.shift() != 0) {
      mover.move(source, amount, zone.shift(), spectra[zone.index()]);
    }
  }

  void addToWhole(Spectrum spectrum) {
    spectra[REST].addScaled(spectrum, ones);
  }

  /** Leaves the rest, once the whole and the zones' shares are there. */
  void takeZonesFromWhole() {
    for (int zone = 0; zone < REST; zone++) {
      spectra[REST].setDifference(spectra[REST], spectra[zone]);
    }
  }
}
