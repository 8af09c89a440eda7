package org.panlens.internal.informed.separate;

import org.panlens.internal.informed.format.BlockSource;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.math.Vectors;
import org.panlens.internal.stft.Spectrum;

/**
 * Finds the stems in the frames of a mix. A stem is its coded waveform, at the mix's present level,
 * plus its share by the spectra of all that the waveforms leave unexplained. So the stems add up to
 * the mix, whatever has been done to it. Nothing is allocated after construction.
 */
public final class InformedSeparator {
  /** Below this coherence the waveforms may be out of place. */
  private static final double IN_PLACE = 0.92;

  /** Below this, with no better lag in sight, the present one is given up. */
  private static final double LOST = 0.3;

  /** Any two sounds can cohere for less time than this. */
  private static final double SHORTEST_SECONDS = 0.02;

  private static final double SEARCH_SECONDS = 0.08;
  private static final double FURTHEST_SECONDS = 0.06;

  private final MixFraming framing;
  private final SeekingDecoder decoder = new SeekingDecoder();
  private final SpectralEnvelopes envelopes;
  private final WaveformBuffer waveforms;
  private final BandComparison comparison;
  private final MixMatcher matcher;
  private final DelayEstimator delayEstimator;
  private final SpatialFilter filter;
  private final Spectrum unexplained;
  private boolean outside;
  private boolean following;
  private long lastEnd;
  private int lag;
  private int samplesToSearch;
  private boolean solved;

  public InformedSeparator(MixFraming framing) {
    this.framing = framing;
    envelopes = new SpectralEnvelopes(decoder, framing);
    waveforms = new WaveformBuffer(decoder, framing);
    comparison = new BandComparison(envelopes);
    matcher = new MixMatcher(framing, envelopes, comparison);
    delayEstimator = new DelayEstimator(framing.size());
    filter = new SpatialFilter(framing.bins());
    unexplained = new Spectrum(framing.bins());
  }

  /** Forgets all that it has heard. It comes before the first frame with each file. */
  public void restart(SideHeader header) {
    decoder.restart(framing.sampleRate() / header.sampleRate());
    envelopes.restart(header);
    matcher.reset();
    outside = true;
    following = false;
    lag = 0;
    samplesToSearch = 0;
  }

  /**
   * Takes the next frame, one hop after the last.
   *
   * @param start where in the song its window starts, counting back from its newest sample
   * @param unbroken how many of its newest samples came since the last jump
   */
  public MatchState listen(BlockSource file, Spectrum mix, long start, int unbroken) {
    SideHeader header = file.header();
    long end = start + framing.size();
    compare(file, mix, end, unbroken);
    long length = (long) (header.length() * framing.sampleRate() / header.sampleRate());
    if (realign(mix, unbroken)) {
      following = false;
      compare(file, mix, end, unbroken);
    }
    long first = start - lag;
    int size = framing.size();
    long clearFrom = Math.max(-first, size - unbroken);
    double clear = framing.energy(clearFrom, length - first) / framing.energy();
    boolean tooShort = size - clearFrom < SHORTEST_SECONDS * framing.sampleRate();
    // After a jump out of the song, the window holds some of it for a while.
    outside = (first + size <= 0 || first >= length) && (outside || unbroken == size);
    matcher.update(header, tooShort ? 0 : clear);
    if (outside) {
      // What plays before the song says nothing against it.
      matcher.reset();
      return MatchState.OUTSIDE;
    }
    return matcher.state();
  }

  /** False if the last frame was too quiet to say anything of the match. */
  public boolean hearsSound() {
    return matcher.hearsSound();
  }

  /** Adds a stem's image in the last frame, times a gain. */
  public void addStem(SideHeader header, int stem, float gain, Spectrum image) {
    solve(header);
    for (int signal = 0; signal < header.signals(); signal++) {
      if (header.owner(signal) == stem) {
        filter.addWiener(header.axis(signal), signal, gain, image);
        if (header.codec() == SideCodec.WAVEFORM) {
          waveforms.addTo(image, header, signal, gain * (float) comparison.gain());
        }
      }
    }
  }

  /** The same by the paper's filter, which keeps each stem's power instead of their sum. */
  public void addPowerConservingStem(SideHeader header, int stem, Spectrum image) {
    solve(header);
    for (int signal = 0; signal < header.signals(); signal++) {
      if (header.owner(signal) == stem) {
        filter.addPowerConserving(header.axis(signal), signal, image);
      }
    }
  }

  private void compare(BlockSource file, Spectrum mix, long end, int unbroken) {
    SideHeader header = file.header();
    boolean hasWaveforms = header.codec() == SideCodec.WAVEFORM;
    int size = framing.size();
    long start = end - lag - size;
    double energy = framing.energy(Math.max(-start, following ? 0 : size - unbroken), size);
    if (hasWaveforms) {
      follow(file, end - lag, unbroken);
      waveforms.transform(header);
    }
    // Just after a jump, the window's centre still lies before it.
    double centre = Math.max(framing.centre(), size - unbroken);
    envelopes.moveTo(file, start + centre, Math.max(energy, 1e-4 * framing.energy()));
    comparison.compare(mix, hasWaveforms ? waveforms.mix : null, start < 0 || unbroken < size);
    keepUnexplained(mix);
    solved = false;
  }

  private void follow(BlockSource file, long end, int unbroken) {
    int hop = framing.hop();
    int fresh = following ? Math.min(hop, unbroken) : unbroken;
    if (!following) {
      waveforms.clear();
    } else if (fresh < hop) {
      waveforms.append(file, lastEnd, hop - fresh);
    } else if (end != lastEnd + hop) {
      fresh = unbroken;
    }
    waveforms.append(file, end - fresh, fresh);
    lastEnd = end;
    following = true;
  }

  /** Looks now and then for a better lag, and says whether it has changed. */
  private boolean realign(Spectrum mix, int unbroken) {
    samplesToSearch = Math.max(0, samplesToSearch - framing.hop());
    if (samplesToSearch > 0
        || unbroken < framing.size()
        || comparison.codedBins() < 2 * MixMatcher.ENOUGH_CODED_BINS
        || comparison.coherence() > IN_PLACE) {
      return false;
    }
    samplesToSearch = (int) (SEARCH_SECONDS * framing.sampleRate());
    int before = lag;
    lag += delayEstimator.lag(mix, waveforms.mix, envelopes, comparison);
    boolean lost =
        lag == before && matcher.state() == MatchState.MISMATCH && comparison.coherence() < LOST;
    if (lost || Math.abs(lag) > FURTHEST_SECONDS * framing.sampleRate()) {
      lag = 0;
    }
    return lag != before;
  }

  private void solve(SideHeader header) {
    if (solved) {
      return;
    }
    solved = true;
    boolean hasWaveforms = header.codec() == SideCodec.WAVEFORM;
    for (int band = 0; band < envelopes.bands(); band++) {
      float mismatch = hasWaveforms ? (float) comparison.mismatch(band) : 0;
      for (int signal = 0; signal < header.signals(); signal++) {
        float power = (float) envelopes.power(signal, band);
        float[] re = waveforms.re[signal];
        float[] im = waveforms.im[signal];
        float[] powers = filter.powers[signal];
        for (int k = envelopes.start(band); k < envelopes.end(band); k++) {
          powers[k] = power + mismatch * (re[k] * re[k] + im[k] * im[k]);
        }
      }
    }
    filter.solve(header, unexplained);
  }

  private void keepUnexplained(Spectrum mix) {
    float gain = (float) comparison.gain();
    subtract(mix.leftRe, gain, waveforms.mix.leftRe, unexplained.leftRe);
    subtract(mix.leftIm, gain, waveforms.mix.leftIm, unexplained.leftIm);
    subtract(mix.rightRe, gain, waveforms.mix.rightRe, unexplained.rightRe);
    subtract(mix.rightIm, gain, waveforms.mix.rightIm, unexplained.rightIm);
  }

  private static void subtract(float[] mix, float gain, float[] coded, float[] out) {
    System.arraycopy(mix, 0, out, 0, out.length);
    Vectors.addScaled(coded, -gain, out);
  }
}
