package org.panlens.internal.informed.format;

import java.util.List;
import java.util.Locale;

/** What a side file's blocks hold. Every codec sends spectra. The ordinal is stored. */
public enum SideCodec {
  /** The stems' strongest MDCT lines, and coarse spectra of what those leave out. */
  WAVEFORM(2048, 1, 4, 4),
  /** Gorlow and Marchand: spectra alone, for their power-conserving filter. */
  PCMV(1024, 2, 1, 2),
  /** Parvaix and Girin: which one or two mono stems dominate each patch, for local inversion. */
  INDEX(2048, 2, 2, 4),
  /** The same index, used to reweigh the spectra instead of replacing them. */
  HYBRID(2048, 4, 2, 3);

  private final int hopAt48k;
  private final int bandsPerErb;
  private final int narrowestBand;
  private final int levelStep;

  SideCodec(int hopAt48k, int bandsPerErb, int narrowestBand, int levelStep) {
    this.hopAt48k = hopAt48k;
    this.bandsPerErb = bandsPerErb;
    this.narrowestBand = narrowestBand;
    this.levelStep = levelStep;
  }

  public boolean hasIndex() {
    return this == INDEX || this == HYBRID;
  }

  /** The header that this version's encoder gives a song. */
  public SideHeader header(int sampleRate, long length, List<StemModel> stems) {
    int hop = 1 << Math.round(Math.log(hopAt48k / 48_000.0 * sampleRate) / Math.log(2));
    BandLayout bands = BandLayout.erb(sampleRate, hop, bandsPerErb, narrowestBand);
    return new SideHeader(this, sampleRate, length, bands, levelStep, stems);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
