package org.panlens.audio;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.ffmpeg.Codec;

/**
 * What is written: the nearest to what was asked that the kind of file holds.
 *
 * @param codec null for plain samples
 * @param bySndfile whether libsndfile writes it, rather than ffmpeg
 */
record Target(Container container, AudioFormat format, @Nullable Codec codec, boolean bySndfile) {
  /**
   * Chooses.
   *
   * @param source the input's codec, which a kind that takes several keeps if it can
   * @param sndfileHolds which encodings libsndfile writes in the container
   */
  static Target choose(
      Container container,
      AudioFormat wanted,
      Delivery delivery,
      Optional<Codec> source,
      Predicate<Encoding> sndfileHolds)
      throws IOException {
    int rate = wanted.sampleRate();
    Encoding held =
        wanted.encoding().substitutes().stream().filter(sndfileHolds).findFirst().orElse(null);
    if (container.codecs.isEmpty()) {
      if (held == null) {
        throw new IOException(Sndfile.sf_version_string() + " cannot write this kind of file");
      }
      return new Target(container, wanted.withEncoding(held), null, true);
    }
    Codec codec =
        held == null ? codecFor(container, delivery, source) : codecOf(held).orElse(Codec.FLAC);
    if (codec != Codec.OPUS && !codec.holdsRate(rate)) {
      throw new IOException("this kind of file cannot hold " + rate + " Hz; use .wav");
    }
    return held != null && codec.holdsRate(rate)
        ? new Target(container, wanted.withEncoding(held), codec, true)
        : byFfmpeg(container, wanted, codec);
  }

  static Target byFfmpeg(Container container, AudioFormat wanted, Codec codec) {
    Encoding given = wanted.encoding();
    Encoding encoding;
    if (!codec.isLossless()) {
      encoding = Encoding.LOSSY;
    } else if (given.isInteger()) {
      encoding =
          Encoding.ofBits(Math.max(16, Math.min(codec == Codec.PCM ? 32 : 24, given.bits())));
    } else {
      encoding = codec == Codec.PCM ? Encoding.FLOAT : Encoding.PCM_24;
    }
    return new Target(container, wanted.withEncoding(encoding), codec, false);
  }

  static Optional<Codec> codecOf(Encoding encoding) {
    return switch (encoding) {
      case MP3 -> Optional.of(Codec.MP3);
      case VORBIS -> Optional.of(Codec.VORBIS);
      case OPUS -> Optional.of(Codec.OPUS);
      default -> Optional.empty();
    };
  }

  private static Codec codecFor(Container container, Delivery delivery, Optional<Codec> source) {
    List<Codec> candidates =
        Stream.concat(source.filter(container.codecs::contains).stream(), container.codecs.stream())
            .toList();
    return candidates.stream()
        .filter(codec -> delivery.depth() == null || codec.isLossless())
        .filter(codec -> delivery.kilobits() == 0 || !codec.isLossless())
        .findFirst()
        .orElse(candidates.get(0));
  }
}
