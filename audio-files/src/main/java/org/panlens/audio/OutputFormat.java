package org.panlens.audio;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panlens.audio.ffmpeg.AudioCodec;

/**
 * What is written: the nearest to what was asked that the kind of file holds.
 *
 * @param codec null for plain samples
 * @param bySndfile whether libsndfile writes it, rather than ffmpeg
 */
record OutputFormat(
    Container container, AudioFormat format, @Nullable AudioCodec codec, boolean bySndfile) {
  /**
   * Chooses the codec, the sample format and the program that writes them.
   *
   * @param source the input's codec, which a kind that takes several keeps if it can
   * @param sndfileHolds which encodings libsndfile writes in the container
   */
  static OutputFormat choose(
      Container container,
      AudioFormat wanted,
      WriteOptions writeOptions,
      Optional<AudioCodec> source,
      Predicate<Encoding> sndfileHolds)
      throws IOException {
    int rate = wanted.sampleRate();
    Encoding held =
        wanted.encoding().substitutes().stream().filter(sndfileHolds).findFirst().orElse(null);
    if (container.codecs.isEmpty()) {
      if (held == null) {
        throw new IOException(Sndfile.sf_version_string() + " cannot write this kind of file");
      }
      return new OutputFormat(container, wanted.withEncoding(held), null, true);
    }
    AudioCodec codec =
        held == null
            ? codecFor(container, writeOptions, source)
            : codecOf(held).orElse(AudioCodec.FLAC);
    if (codec != AudioCodec.OPUS && !codec.holdsRate(rate)) {
      throw new IOException("this kind of file cannot hold " + rate + " Hz; use .wav");
    }
    return held != null && codec.holdsRate(rate)
        ? new OutputFormat(container, wanted.withEncoding(held), codec, true)
        : byFfmpeg(container, wanted, codec);
  }

  static OutputFormat byFfmpeg(Container container, AudioFormat wanted, AudioCodec codec) {
    Encoding given = wanted.encoding();
    Encoding encoding;
    if (!codec.isLossless()) {
      encoding = Encoding.LOSSY;
    } else if (given.isInteger()) {
      encoding =
          Encoding.ofBits(Math.max(16, Math.min(codec == AudioCodec.PCM ? 32 : 24, given.bits())));
    } else {
      encoding = codec == AudioCodec.PCM ? Encoding.FLOAT : Encoding.PCM_24;
    }
    return new OutputFormat(container, wanted.withEncoding(encoding), codec, false);
  }

  static Optional<AudioCodec> codecOf(Encoding encoding) {
    return switch (encoding) {
      case MP3 -> Optional.of(AudioCodec.MP3);
      case VORBIS -> Optional.of(AudioCodec.VORBIS);
      case OPUS -> Optional.of(AudioCodec.OPUS);
      default -> Optional.empty();
    };
  }

  private static AudioCodec codecFor(
      Container container, WriteOptions writeOptions, Optional<AudioCodec> source) {
    List<AudioCodec> candidates =
        Stream.concat(source.filter(container.codecs::contains).stream(), container.codecs.stream())
            .toList();
    return candidates.stream()
        .filter(codec -> writeOptions.depth() == null || codec.isLossless())
        .filter(codec -> writeOptions.kilobits() == 0 || !codec.isLossless())
        .findFirst()
        .orElse(candidates.get(0));
  }
}
