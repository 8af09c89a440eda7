package org.panlens.audio.ffmpeg;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What ffmpeg is asked to encode with. */
public enum AudioCodec {
  AAC("aac", 256),
  OPUS("libopus", 160),
  VORBIS("libvorbis", 256),
  MP3("libmp3lame", 256),
  AC3("ac3", 256),
  EAC3("eac3", 256),
  WMAV2("wmav2", 192),
  ALAC("alac", 0),
  FLAC("flac", 0),
  PCM("pcm_", 0);

  private static final List<Integer> MP3_RATES =
      List.of(8_000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000);

  private final String encoder;
  private final int usualKilobits;

  AudioCodec(String encoder, int usualKilobits) {
    this.encoder = encoder;
    this.usualKilobits = usualKilobits;
  }

  public static Optional<AudioCodec> of(MediaTrack track) {
    String name = track.codec().replaceFirst("_.*", "").toUpperCase(Locale.ROOT);
    return Arrays.stream(values()).filter(codec -> codec.name().equals(name)).findFirst();
  }

  public boolean isLossless() {
    return usualKilobits == 0;
  }

  /** The bit rate to use where the input has none. */
  public int usualKilobits(int channels) {
    return usualKilobits * channels / 2;
  }

  /** Whether it takes a sample rate without resampling. */
  public boolean holdsRate(int hertz) {
    return switch (this) {
      case AAC -> MP3_RATES.contains(hertz) || List.of(64_000, 88_200, 96_000).contains(hertz);
      case OPUS -> List.of(8_000, 12_000, 16_000, 24_000, 48_000).contains(hertz);
      case VORBIS -> hertz <= 200_000;
      case MP3 -> MP3_RATES.contains(hertz);
      case AC3, EAC3 -> MP3_RATES.contains(hertz) && hertz >= 32_000;
      case WMAV2 -> hertz <= 48_000;
      case FLAC -> hertz <= 0xFFFF || hertz % 10 == 0; // a frame's header has 16 bits for it
      case ALAC, PCM -> true;
    };
  }

  /** The nearest bit rate that its encoder takes. */
  public int nearestKilobits(int wanted, int hertz, int channels) {
    int least =
        switch (this) {
          case VORBIS -> hertz < 26_000 ? 16 * channels : 32 * channels;
          case MP3 -> hertz < 32_000 ? 8 : 32;
          case AC3, EAC3 -> 32 * channels;
          case WMAV2 -> 24;
          default -> 6 * channels;
        };
    int most =
        switch (this) {
          case AAC -> 6 * hertz * channels / 1000;
          case VORBIS -> (hertz < 15_000 ? 32 : hertz < 26_000 ? 86 : 190) * channels;
          case MP3 -> hertz < 16_000 ? 64 : hertz < 32_000 ? 160 : 320;
          case AC3, EAC3 -> 640;
          default -> 256 * channels;
        };
    return Math.max(least, Math.min(most, wanted));
  }

  /**
   * The options that set it up for one output track.
   *
   * @param bits of an integer sample; 0 for floats
   */
  List<String> options(int track, int bits, int kilobits) {
    String codec = "-c:" + track;
    if (this == PCM) {
      return List.of(codec, encoder + (bits == 0 ? "f32" : "s" + bits) + "le");
    }
    if (isLossless()) {
      String samples = (bits == 16 ? "s16" : "s32") + (this == ALAC ? "p" : "");
      return List.of(codec, encoder, "-sample_fmt:" + track, samples);
    }
    return List.of(codec, encoder, "-b:" + track, kilobits + "k");
  }
}
