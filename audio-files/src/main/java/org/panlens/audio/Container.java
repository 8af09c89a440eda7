package org.panlens.audio;

import static org.panlens.audio.ffmpeg.AudioCodec.AC3;
import static org.panlens.audio.ffmpeg.AudioCodec.EAC3;
import static org.panlens.audio.ffmpeg.AudioCodec.PCM;
import static org.panlens.audio.ffmpeg.AudioCodec.VORBIS;
import static org.panlens.audio.ffmpeg.AudioCodec.WMAV2;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.panlens.PanlensException;
import org.panlens.audio.ffmpeg.AudioCodec;
import org.panlens.audio.tags.TagFormat;

/** A kind of file that Panlens writes. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum Container {
  WAV("wav wave bwf", TagFormat.WAV, 0x010000, ""),
  RF64("rf64", TagFormat.WAV, 0x220000, ""),
  W64("w64", TagFormat.NONE, 0x0B0000, ""),
  AIFF("aiff aif aifc", TagFormat.AIFF, 0x020000, ""),
  CAF("caf", TagFormat.CAF, 0x180000, ""),
  FLAC("flac", TagFormat.FLAC, 0x170000, "flac", AudioCodec.FLAC),
  OGG("ogg oga", TagFormat.OGG, 0x200000, "ogg", VORBIS, AudioCodec.OPUS),
  OPUS("opus", TagFormat.OGG, 0x200000, "opus", AudioCodec.OPUS),
  MP3("mp3", TagFormat.MPEG, 0x230000, "mp3", AudioCodec.MP3),
  M4A("m4a m4b", TagFormat.MP4, 0, "ipod", AudioCodec.AAC, AudioCodec.ALAC),
  ALAC("m4a alac", TagFormat.MP4, 0, "ipod", AudioCodec.ALAC),
  AAC("aac", TagFormat.MPEG, 0, "adts", AudioCodec.AAC),
  WMA("wma", TagFormat.ASF, 0, "asf", WMAV2),
  MP4(
      "mp4 m4v",
      TagFormat.MP4,
      0,
      "mp4",
      AudioCodec.AAC,
      AudioCodec.ALAC,
      AC3,
      EAC3,
      AudioCodec.OPUS,
      AudioCodec.FLAC,
      AudioCodec.MP3),
  MOV("mov", TagFormat.NONE, 0, "mov", AudioCodec.AAC, PCM, AudioCodec.ALAC, AC3),
  MKV(
      "mkv mka",
      TagFormat.NONE,
      0,
      "matroska",
      AudioCodec.FLAC,
      AudioCodec.AAC,
      AudioCodec.OPUS,
      VORBIS,
      AC3,
      EAC3,
      AudioCodec.MP3,
      AudioCodec.ALAC,
      PCM),
  WEBM("webm", TagFormat.NONE, 0, "webm", AudioCodec.OPUS, VORBIS);

  final TagFormat tagFormat;

  /** libsndfile's number for it, or 0. */
  final int code;

  /** ffmpeg's name for it, if ffmpeg may have to write it. */
  final String muxer;

  /** What it can hold, the usual first. None for the kinds that hold plain samples. */
  final List<AudioCodec> codecs;

  private final List<String> extensions;

  Container(String extensions, TagFormat tagFormat, int code, String muxer, AudioCodec... codecs) {
    this.extensions = List.of(extensions.split(" ", -1));
    this.tagFormat = tagFormat;
    this.code = code;
    this.muxer = muxer;
    this.codecs = List.of(codecs);
  }

  /** The kind that an extension names, in any letter case. */
  public static Optional<Container> withExtension(String extension) {
    return Arrays.stream(values()).filter(kind -> kind.goesBy(extension)).findFirst();
  }

  /** What follows the last dot in a file's name, or nothing. */
  public static String extensionOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** The kind that a file's name asks for; WAV if it has no extension. */
  static Container forName(Path file) {
    String extension = extensionOf(file);
    String known =
        Arrays.stream(values())
            .map(c -> "." + c.extension())
            .distinct()
            .collect(Collectors.joining(", "));
    return withExtension(extension.isEmpty() ? "wav" : extension)
        .orElseThrow(
            () ->
                new PanlensException(
                    "cannot write " + file + ": its name must end in one of " + known));
  }

  public String extension() {
    return extensions.get(0);
  }

  public boolean goesBy(String extension) {
    return extensions.contains(extension.toLowerCase(Locale.ROOT));
  }

  /**
   * Whether this libsndfile writes the pair. It would also put MP3 in a WAV file, but only reads
   * it.
   */
  boolean holds(Encoding encoding) {
    if (code == 0
        || encoding == Encoding.LOSSY
        || (encoding == Encoding.MP3) != (this == MP3)
        || (this == OPUS && encoding != Encoding.OPUS)) {
      return false;
    }
    Sndfile.Info info = new Sndfile.Info();
    info.samplerate = 48_000;
    info.channels = 2;
    info.format = code | encoding.code;
    return Sndfile.sf_format_check(info) != 0;
  }
}
