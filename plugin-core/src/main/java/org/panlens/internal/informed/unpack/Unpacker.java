package org.panlens.internal.informed.unpack;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panlens.PanlensException;
import org.panlens.internal.informed.format.SideCodec;
import org.panlens.internal.informed.format.SideHeader;
import org.panlens.internal.informed.format.SideReader;
import org.panlens.internal.informed.separate.InformedSeparator;
import org.panlens.internal.informed.separate.MatchState;
import org.panlens.internal.informed.separate.MixFraming;
import org.panlens.internal.informed.signal.SlidingWindow;
import org.panlens.internal.informed.signal.StereoSink;
import org.panlens.internal.informed.signal.StereoSource;
import org.panlens.internal.stft.OverlapAdd;
import org.panlens.internal.stft.Spectrum;

/** Splits a mix into its stems. It streams, and holds a few blocks of the side data at most. */
public final class Unpacker {
  /** A mix is refused unless so much of what can be heard of it matches. */
  private static final double LEAST_MATCH = 0.6;

  private static final int FRAMES_TO_DECIDE = 8;
  private static final float LOUDEST = 0x1p16f;

  private final SideReader side;
  private final SideHeader header;
  private final MixFraming framing;
  private final InformedSeparator separator;
  private final @Nullable IndexDecoder index;
  private final Spectrum spectrum;
  private final Spectrum image;
  private final List<OverlapAdd> images;

  public Unpacker(SideReader side) {
    this.side = side;
    header = side.header();
    framing = MixFraming.of(header);
    separator = new InformedSeparator(framing);
    separator.restart(header);
    index = header.codec().hasIndex() ? new IndexDecoder(side) : null;
    spectrum = new Spectrum(framing.bins());
    image = new Spectrum(framing.bins());
    images = header.stems().stream().map(stem -> new OverlapAdd(header.hop())).toList();
  }

  /**
   * Writes each stem, as long as the mix, to its sink. After a failure what they got is of no use.
   *
   * @return the share of the mix's sound that matched the side data, 0.6 to 1
   */
  public double unpack(
      StereoSource mix, String name, int sampleRate, List<? extends StereoSink> stems) {
    if (sampleRate != header.sampleRate()) {
      throw new PanlensException(
          name
              + " is at "
              + sampleRate
              + " Hz, but "
              + side.name()
              + " is for a mix at "
              + header.sampleRate()
              + " Hz");
    }
    StereoSource finite =
        (left, right, count) -> silenceFaults(left, right, mix.read(left, right, count));
    SlidingWindow window = new SlidingWindow(header.hop());
    long sounding = 0;
    long matching = 0;
    for (long frame = 0; window.advance(finite); frame++) {
      framing.stft().analyse(window.left, window.right, spectrum);
      MatchState state =
          separator.listen(side, spectrum, (frame - 1) * header.hop(), framing.size());
      if (separator.hearsSound()) {
        sounding++;
        boolean tooEarlyToTell = state == MatchState.UNDECIDED && sounding <= FRAMES_TO_DECIDE;
        matching += state == MatchState.MATCH || tooEarlyToTell ? 1 : 0;
      }
      separate(frame, window);
      for (int stem = 0; stem < images.size(); stem++) {
        stems.get(stem).write(images.get(stem).left, images.get(stem).right, window.older());
        images.get(stem).advance();
      }
    }
    side.finish();
    if (sounding == 0) {
      throw new PanlensException(name + " is silent or empty");
    }
    if (matching < LEAST_MATCH * sounding) {
      throw new PanlensException(
          side.name()
              + " does not match "
              + name
              + ": it is for another song, or the mix has been moved in time");
    }
    return (double) matching / sounding;
  }

  /** One NaN in a float file would spoil two frames of every stem. */
  private static int silenceFaults(float[] left, float[] right, int count) {
    for (int n = 0; n < count; n++) {
      left[n] = Math.abs(left[n]) <= LOUDEST ? left[n] : 0;
      right[n] = Math.abs(right[n]) <= LOUDEST ? right[n] : 0;
    }
    return count;
  }

  private void separate(long frame, SlidingWindow window) {
    if (index != null) {
      index.separate(frame, window, images);
      return;
    }
    for (int stem = 0; stem < images.size(); stem++) {
      image.clear();
      if (header.codec() == SideCodec.PCMV) {
        separator.addPowerConservingStem(header, stem, image);
      } else {
        separator.addStem(header, stem, 1, image);
      }
      framing.stft().synthesise(image, images.get(stem).left, images.get(stem).right);
    }
  }
}
